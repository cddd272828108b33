// The second half of `npm run docs`: puts the reference that the build wrote among the manual's pages.
const { copyFileSync } = require("node:fs");
const path = require("node:path");
const { dist, root } = require("../webpack/shared");

copyFileSync(path.join(dist, "manual", "functions.md"), path.join(root, "docs", "functions.md"));
