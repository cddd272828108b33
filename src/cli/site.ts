import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ADD_IN } from "../add-in";
import { refuse } from "../core/refusal";
import { type Command, Misuse, readOptions } from "./command";

/** The address that the build's own manifest points to. */
const BUILT_FOR = "https://localhost:3000";

/** The built files that no browser has a use for: the library and this program. */
const LEFT_OUT = /^(licences\/)?(\.|cli\.|library)/;
const PREVIEW = /^(licences\/)?(preview\.|univer)/;

const USAGE = `site --url https://HOST/PATH --out FOLDER [--preview]

Writes the add-in as static files, with a manifest.xml that points to them. Put the folder's contents at that address,
and give the manifest to Excel or to your Microsoft 365 administrator.

  --url      Where the files will be served from, over HTTPS.
  --out      A folder that is new, empty, or written by this command before.
  --preview  Adds the preview, which then opens at the address itself.`;

export const siteCommand: Command = {
  name: "site",
  summary: "Writes the add-in's static site and its manifest, for your own web server.",
  usage: USAGE,

  run(words) {
    const { values, positionals } = readOptions(words, {
      url: { type: "string" },
      out: { type: "string" },
      preview: { type: "boolean" },
    });
    if (!values.url || !values.out || positionals.length > 0) throw new Misuse("Give site a --url and an --out.");
    const address = readAddress(values.url);
    const out = path.resolve(values.out);
    try {
      checkFolder(out);
      writeSite(out, address, values.preview === true);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      refuse("--out", `${out} cannot be written (${code}); name a folder that you may write to.`);
    }
    console.log(`Wrote the site to ${out}. Serve it at ${address}/, with the header Access-Control-Allow-Origin: *.`);
    console.log(`Then install ${path.join(out, "manifest.xml")}.`);
  },
};

function readAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:")
    refuse("--url", `Excel loads add-ins only over HTTPS; give an address such as https://example.com/life.`);
  if (url.username || url.password || url.search || url.hash) {
    refuse("--url", "it must be a folder's address; leave out any user name, password, ? or #.");
  }
  // Spelt so that it is safe in both XML and JSON.
  const address = (url.origin + url.pathname).replace(/["&'<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return address.replace(/\/+$/, "");
}

function checkFolder(out: string): void {
  if (!path.relative(__dirname, out).startsWith("..") && !path.isAbsolute(path.relative(__dirname, out))) {
    refuse("--out", `${out} is part of the program itself; name another folder.`);
  }
  const manifest = path.join(out, "manifest.xml");
  const isOurs =
    existsSync(manifest) &&
    existsSync(path.join(out, "functions.js")) &&
    readFileSync(manifest, "utf8").includes(ADD_IN.id);
  if (existsSync(out) && readdirSync(out).length > 0 && !isOurs) {
    refuse("--out", `${out} holds other files, which might be overwritten; name a new or empty folder.`);
  }
}

/** Files of an earlier release stay, since a pane that is open may still ask for them. */
function writeSite(out: string, address: string, hasPreview: boolean): void {
  mkdirSync(out, { recursive: true });
  const isNeeded = (file: string): boolean => {
    const name = path.relative(__dirname, file).replaceAll(path.sep, "/");
    return !LEFT_OUT.test(name) && (hasPreview || !PREVIEW.test(name));
  };
  cpSync(__dirname, out, { recursive: true, filter: isNeeded });
  if (hasPreview) cpSync(path.join(out, "preview.html"), path.join(out, "index.html"));
  for (const name of ["manifest.xml", "functions.json"]) {
    const text = readFileSync(path.join(__dirname, name), "utf8");
    writeFileSync(path.join(out, name), text.split(BUILT_FOR).join(address));
  }
}
