import { spawn } from "node:child_process";
import { Refusal } from "../core/refusal";
import { type Command, Misuse, readInputFile, readOptions } from "./command";
import { type RunningSite, serve, type ServerOptions } from "./server";

const USUAL_PORT = 3001;

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new Misuse(`--port takes a number up to 65535, not "${text}".`);
  return Number(text);
}

/** Serves on the port asked for; or else on the usual one, or any that is free. */
async function listen(site: Omit<ServerOptions, "port">, port?: number): Promise<RunningSite> {
  try {
    return await serve({ ...site, port: port ?? USUAL_PORT });
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (code.startsWith("ERR_OSSL"))
      throw new Refusal("The certificate or its key cannot be used; give two PEM files that match.");
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (port === undefined) return serve({ ...site, port: 0 });
    throw new Refusal(`Port ${port} is in use or not allowed; stop the program that has it, or choose another.`);
  }
}

function openBrowser(url: string): void {
  const opener = { win32: "explorer", darwin: "open" }[process.platform as string] ?? "xdg-open";
  // If nothing can open it, the address is on the screen.
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

export const preview: Command = {
  name: "",
  summary: "Opens the preview: a spreadsheet in the browser, with the functions and the task pane.",
  usage: "[--port NUMBER] [--no-open] [--cert FILE --key FILE]",
  async run(words) {
    const { values, positionals } = readOptions(words, {
      port: { type: "string" },
      "no-open": { type: "boolean" },
      cert: { type: "string" },
      key: { type: "string" },
    });
    if (positionals.length > 0) throw new Misuse(`"${positionals[0]}" was not expected; a command comes first.`);
    if (!values.cert !== !values.key) throw new Misuse("HTTPS needs both --cert and --key.");
    const pem = (file: string): Buffer => Buffer.from(readInputFile(file));
    const certificate = values.cert && values.key ? { cert: pem(values.cert), key: pem(values.key) } : undefined;
    const port = values.port === undefined ? undefined : readPort(values.port);
    const { url } = await listen({ folder: __dirname, certificate }, port);
    console.log(`Life Dynamics is at ${url}, for this computer only. Press Ctrl+C to stop.`);
    if (process.stdout.isTTY && !values["no-open"]) openBrowser(url);
  },
};
