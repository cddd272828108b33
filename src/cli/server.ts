import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";

export interface ServerOptions {
  readonly folder: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** Given these, the server speaks HTTPS, as Excel requires. */
  readonly certificate?: { readonly key: Buffer | string; readonly cert: Buffer | string };
}

export interface RunningSite {
  /** With no closing slash. */
  readonly url: string;
  readonly address: AddressInfo;
  close(): Promise<void>;
}

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ".xml": "application/xml; charset=utf-8",
};

// Excel on the web reads functions.json from its own origin, and browsers ask before a public site may reach loopback.
const HEADERS = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Headers": "*",
  "Access-Control-Allow-Private-Network": "true",
  Allow: "GET, HEAD, OPTIONS",
  "Cache-Control": "no-cache",
  "X-Content-Type-Options": "nosniff",
};

/** The file that a request names, if it lies inside the folder once links are followed. */
async function locate(folder: string, url: string): Promise<string> {
  const wanted = decodeURIComponent(url.split("?")[0]);
  const file = await realpath(path.join(folder, wanted === "/" ? "preview.html" : wanted));
  if (!file.startsWith(folder + path.sep)) throw new Error("The file is outside the folder.");
  return file;
}

async function answer(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, body?: string | Buffer, type = "text/plain; charset=utf-8"): void =>
    void response.writeHead(status, { ...HEADERS, "Content-Type": type }).end(body);
  // Another name here means that some web site has pointed its own name at this machine.
  if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(request.headers.host ?? "")) return send(403, "Use localhost.");
  if (request.method === "OPTIONS") return send(204);
  if (request.method !== "GET" && request.method !== "HEAD") return send(405, "Files here can only be read.");
  try {
    const file = await locate(folder, request.url ?? "/");
    send(200, await readFile(file), CONTENT_TYPES[path.extname(file)] ?? "application/octet-stream");
  } catch {
    send(404, "There is no such file.");
  }
}

/** Serves one folder, to this machine alone. "/" is the preview. */
export async function serve({ folder, port, certificate }: ServerOptions): Promise<RunningSite> {
  const root = await realpath(folder);
  const server = certificate ? createSecureServer(certificate) : createServer();
  server.on("request", (request, response) => void answer(root, request, response));
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  const address = server.address() as AddressInfo;
  return {
    url: `${certificate ? "https" : "http"}://localhost:${address.port}`,
    address,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
