// Installs the package outside the checkout, as a user would, and runs its main jobs there.
// Usage: node scripts/test-package.js [pack] [git]. Both routes are tried if neither is named; git takes the last commit.
const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");

const root = path.resolve(__dirname, "..");

// The annuity of 1 a year under constant forces is 1 / (μ + δ), and the hedge paper prints its ratio.
const ANNUITY = { formula: "LIFE.ANNUITY(0.02, 0.03)", value: 20 };
const PAPER_RATIO = 24.287;

function node(folder, ...words) {
  return execFileSync(process.execPath, words, { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** npm tells its scripts where it is, which spares a shell on Windows. */
function npm(folder, ...words) {
  assert(process.env.npm_execpath, "Run this as npm run test:package.");
  return node(folder, process.env.npm_execpath, ...words);
}

function checkContents(installed) {
  const files = fs.readdirSync(installed, { recursive: true }).map((file) => file.replaceAll(path.sep, "/"));
  assert.deepEqual(
    files.filter((file) => /(^|\/)office(\.debug)?\.js$|^(src|test|node_modules)\//.test(file)),
    [],
  );
  const licences = {
    pane: "react",
    univer: "@univerjs/core",
    cli: "fflate",
    functions: "pure-rand",
    library: "pure-rand",
  };
  for (const [bundle, name] of Object.entries(licences)) {
    assert.match(
      fs.readFileSync(path.join(installed, "dist/licences", `${bundle}.txt`), "utf8"),
      new RegExp(`^${name} `, "m"),
    );
  }
}

function checkCommands(folder, installed) {
  const command = (...words) => npm(folder, "exec", "--no", "--", "life-dynamics", ...words);
  assert(Math.abs(Number(command("eval", ANNUITY.formula)) - ANNUITY.value) < 1e-9);
  const formulas = JSON.parse(command("calc", path.join(installed, "dist/example.xlsx"), "--json"));
  const hedge = formulas.find(({ formula }) => formula.includes("LIFE.LHR(annuitants"));
  assert(Math.abs(hedge.values[0][0] - PAPER_RATIO) < 0.001);
  command("site", "--url", "https://example.com/life", "--out", "site");
  assert.match(
    fs.readFileSync(path.join(folder, "site/manifest.xml"), "utf8"),
    /"https:\/\/example.com\/life\/functions.js"/,
  );
}

async function checkPreview(folder, installed) {
  const words = [path.join(installed, "dist/cli.js"), "--port", "0", "--no-open"];
  const server = spawn(process.execPath, words, { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    const page = await fetch(/http:[^\s,]+/.exec(String(line))[0]);
    const scripts = [...(await page.text()).matchAll(/<script[^>]* src="?([^" >]+)/g)].map((match) => match[1]);
    assert(scripts.length > 0);
    for (const script of scripts)
      assert.equal((await fetch(new URL(script, page.url), { method: "HEAD" })).status, 200);
  } finally {
    const exit = server.exitCode === null && once(server, "exit");
    server.kill();
    await exit;
  }
}

/** The consumer has no types but the package's own. One source is compiled and run both with import and with require. */
function checkLibrary(folder) {
  for (const ending of ["mts", "cts"]) {
    fs.copyFileSync(path.join(__dirname, "package-consumer.ts"), path.join(folder, `consumer.${ending}`));
  }
  const compilerOptions = { strict: true, module: "node16", target: "es2020", lib: ["es2020", "dom"], types: [] };
  fs.writeFileSync(
    path.join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions, files: ["consumer.mts", "consumer.cts"] }),
  );
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc")], { cwd: folder, stdio: "inherit" });
  for (const file of ["consumer.mjs", "consumer.cjs"])
    assert.equal(node(folder, file).trim(), "20.000000 20.000000 0.20 0.80 refused");
}

async function tryRoute(route) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "life-dynamics-"));
  try {
    const pack = () => `./${npm(root, "pack", "--silent", "--pack-destination", folder).trim().split("\n").pop()}`;
    fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true }');
    npm(folder, "install", "--no-audit", "--no-fund", route === "git" ? `git+${pathToFileURL(root)}` : pack());
    const installed = path.join(folder, "node_modules/life-dynamics");
    checkContents(installed);
    checkCommands(folder, installed);
    await checkPreview(folder, installed);
    checkLibrary(folder);
    console.log(`Installed by ${route}: the preview, eval, calc, site and the library work.`);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function main(routes) {
  assert(
    routes.every((route) => route === "pack" || route === "git"),
    "The routes are pack and git.",
  );
  for (const route of routes.length > 0 ? routes : ["pack", "git"]) await tryRoute(route);
}

main(process.argv.slice(2));
