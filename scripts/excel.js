// npm run excel: serves the add-in over HTTPS where manifest.xml expects it, and loads it into desktop Excel until it stops.
const { spawn, spawnSync } = require("node:child_process");
const path = require("node:path");
const { getPackageJsonScript, logErrorMessage } = require("office-addin-cli");
const { ensureCertificatesAreInstalled } = require("office-addin-dev-certs");
const { localhostCertificatePath, localhostKeyPath } = require("office-addin-dev-certs/lib/defaults");
const { freshBuild } = require("./fresh-build");
const { root } = require("./webpack/shared");

const BY_HAND = `In Excel on the web, choose Home > Add-ins > More Settings > Upload My Add-in, and pick
${path.join(root, "manifest.xml")}. docs/installing.md gives the other ways.`;

/** Runs one of package.json's scripts for Microsoft's sideloading tool, which is large, so npx fetches it on first use. */
async function sideloader(script) {
  const command = await getPackageJsonScript(script);
  return command !== undefined && spawnSync(command, { cwd: root, shell: true, stdio: "inherit" }).status === 0;
}

/** Serves until the user stops it. `onListening` is called once it can be reached. Gives the server's exit code. */
function serve(cli, onListening) {
  const words = ["--port", "3000", "--cert", localhostCertificatePath, "--key", localhostKeyPath, "--no-open"];
  const server = spawn(process.execPath, [cli, ...words], { stdio: ["ignore", "pipe", "inherit"] });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => server.kill());
  // The server prints one line once it is listening.
  server.stdout.once("data", (line) => {
    process.stdout.write(line);
    onListening();
  });
  return new Promise((resolve) => server.on("exit", (code) => resolve(code ?? 0)));
}

async function load() {
  if (!(await sideloader("excel:load")))
    logErrorMessage(`The add-in could not be loaded into desktop Excel. ${BY_HAND}`);
}

async function main() {
  const cli = freshBuild();
  await ensureCertificatesAreInstalled().catch((error) => {
    throw new Error(`The certificate for localhost could not be installed: ${error.message}`);
  });
  const hasDesktop = ["win32", "darwin"].includes(process.platform) && !process.argv.includes("--web");
  let loading;
  process.exitCode = await serve(cli, () => (hasDesktop ? (loading = load()) : console.log(BY_HAND)));
  if (!loading) return;
  // Left registered, it would show an add-in error whenever Excel starts. A load that failed may have got that far.
  await loading;
  if (!(await sideloader("excel:unload"))) {
    throw new Error("The add-in may still be registered with Excel; to remove it, run npm run excel:unload.");
  }
}

main().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
