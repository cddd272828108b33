const { spawnSync } = require("node:child_process");
const { readdirSync, statSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { dist, root } = require("./webpack/shared");

const SOURCES = [
  "src",
  "taskpane",
  "preview",
  "assets",
  "docs",
  "README.md",
  "scripts",
  "manifest.xml",
  "package-lock.json",
  "webpack.config.js",
];

function lastChange(place) {
  const status = statSync(place, { throwIfNoEntry: false });
  const inside = status?.isDirectory() ? readdirSync(place).map((name) => lastChange(path.join(place, name))) : [];
  return Math.max(status?.mtimeMs ?? 0, ...inside);
}

/** Builds everything, unless no source has changed since it was last built here. Returns the path of cli.js. */
function freshBuild() {
  const stamp = path.join(dist, ".built");
  if (lastChange(stamp) <= Math.max(...SOURCES.map((source) => lastChange(path.join(root, source))))) {
    console.log("Building Life Dynamics, which takes about a minute…");
    const { status } = spawnSync("npm run --silent build", { cwd: root, shell: true, stdio: "inherit" });
    if (status !== 0) process.exit(status ?? 1);
    writeFileSync(stamp, "");
  }
  return path.join(dist, "cli.js");
}

module.exports = { freshBuild };
