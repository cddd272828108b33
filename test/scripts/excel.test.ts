// npm run excel, on a Mac that is only pretended: no certificate is installed, and no program is started.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { ROOT } from "../support/dist";

function pretend(failing: string) {
  /* eslint-disable @typescript-eslint/no-require-imports */
  const { EventEmitter } = require("node:events");
  const stub = (name, exports) => (require.cache[require.resolve(name)] = { loaded: true, exports } as never);
  stub("office-addin-dev-certs", { ensureCertificatesAreInstalled: async () => {} });
  stub("office-addin-dev-certs/lib/defaults", {});
  stub("./scripts/fresh-build", { freshBuild: () => "cli.js" });
  stub("./scripts/webpack/shared", { root: "." });
  Object.assign(require("node:child_process"), {
    spawn() {
      const server = Object.assign(new EventEmitter(), { stdout: new EventEmitter(), kill: () => server.emit("exit") });
      setTimeout(() => server.stdout.emit("data", "serving\n"));
      setTimeout(() => (console.log("Ctrl+C"), process.emit("SIGINT")), 500);
      return server;
    },
    spawnSync: (command) => (console.log(command), { status: Number(command.includes(failing)) }),
  });
  require("office-addin-cli");
  Object.defineProperty(process, "platform", { value: "darwin" });
  require("./scripts/excel");
  /* eslint-enable @typescript-eslint/no-require-imports */
}

function run(failing: string, ...words: string[]) {
  const env = { ...process.env, npm_package_json: path.join(ROOT, "package.json") };
  const script = `(${pretend})(${JSON.stringify(failing)})`;
  return spawnSync(process.execPath, ["-e", script, "--", ...words], { cwd: ROOT, env, encoding: "utf8" });
}

test("it loads the add-in once it is served, and unregisters it when it stops", () => {
  const { stdout, status } = run("nothing");
  expect(stdout).toMatch(
    /^serving\n.*debugging\S* start manifest\.xml.*\nCtrl\+C\n.*debugging\S* stop manifest\.xml\n$/,
  );
  expect(status).toBe(0);
});

test("it says how to unregister by hand if that fails, and leaves desktop Excel alone for the web", () => {
  expect(run(" stop ")).toMatchObject({ status: 1, stderr: expect.stringContaining("npm run excel:unload") });
  expect(run("nothing", "--web").stdout).not.toContain("debugging");
});
