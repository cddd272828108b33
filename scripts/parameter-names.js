const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");

const folder = path.join(__dirname, "..", "src", "excel", "functions");

/** Each function's arguments, from its JSDoc: `{ SURVIVAL: "mortality,age,years" }`. A minified bundle has lost them. */
function parameterNames() {
  const source = readdirSync(folder).map((file) => readFileSync(path.join(folder, file), "utf8"));
  const entries = (source.join("\n").match(/\/\*\*[\s\S]*?\*\//g) ?? []).flatMap((comment) => {
    const name = /@customfunction (\w+)/.exec(comment)?.[1];
    const parameters = [...comment.matchAll(/@param \[?(\w+)/g)].map((match) => match[1]);
    return name ? [[name, parameters.filter((parameter) => parameter !== "invocation").join()]] : [];
  });
  return Object.fromEntries(entries);
}

module.exports = { parameterNames };
