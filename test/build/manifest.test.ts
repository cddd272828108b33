import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { ADD_IN } from "../../src/add-in";
import { COMMANDS } from "../../taskpane/commands";
import { built, ROOT } from "../support/dist";

const ORIGIN = "https://localhost:3000/";
const text = readFileSync(built("manifest.xml"), "utf8");
const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", removeNSPrefix: true });
const app = parser.parse(text).OfficeApp;
const { Hosts, Resources } = app.VersionOverrides;
const { Runtimes, AllFormFactors, DesktopFormFactor } = Hosts.Host;
const [ribbon, contextMenu] = DesktopFormFactor.ExtensionPoint;
const { Control } = ribbon.OfficeTab.Group;
const resources = [
  Resources.Images.Image,
  Resources.Urls.Url,
  Resources.ShortStrings.String,
  Resources.LongStrings.String,
];
const valueOf = ({ resid }) => resources.flat().find(({ id }) => id === resid).DefaultValue;

/** Every manifest that has been out, by its version and a digest of the rest. Add a line; never change one. */
const HISTORY = [
  ["1.0.0.0", "0c0eb03c3cb2950d"],
  ["1.1.0.0", "87ddfbd723670334"],
];

describe("manifest.xml", () => {
  it("has a higher version whenever it changes, or Excel would go on using the old one", () => {
    const rest = text.replace(/<Version>.*?<\/Version>/, "").replace(/\s+/g, " ");
    expect([app.Version, createHash("sha256").update(rest).digest("hex").slice(0, 16)]).toEqual(HISTORY.at(-1));
    const versions = HISTORY.map(([version]) => version);
    expect(versions).toEqual([...new Set(versions)].sort(new Intl.Collator("en", { numeric: true }).compare));
  });

  it("puts the pane's commands on the cell's context menu", () => {
    const { id, Control } = contextMenu.OfficeMenu;
    const items = Control.Items.Item.map(({ Action, Label }) => [Action.FunctionName, valueOf(Label)]);
    expect([id, Object.fromEntries(items)]).toEqual(["ContextMenuCell", COMMANDS]);
  });

  it("is read by Microsoft's own reader as an Excel add-in with the identity that workbooks store", () => {
    expect(XMLValidator.validate(text)).toBe(true);
    // The reader does not load inside jest.
    const reader = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile(process.argv[1])
      .then((manifest) => console.log(JSON.stringify(manifest)))`;
    const read = execFileSync(process.execPath, ["-e", reader, built("manifest.xml")], { cwd: ROOT, encoding: "utf8" });
    expect(JSON.parse(read)).toMatchObject({
      id: ADD_IN.id,
      version: ADD_IN.manifestVersion,
      officeAppType: "TaskPaneApp",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
    });
  });

  it("has one long-lived runtime for the functions, the ribbon button and the pane", () => {
    const { Runtime } = Runtimes;
    expect(Runtime.lifetime).toBe("long");
    const users = [
      AllFormFactors.ExtensionPoint.Page.SourceLocation,
      DesktopFormFactor.FunctionFile,
      Control.Action.SourceLocation,
    ];
    expect(users.map(({ resid }) => resid)).toEqual([Runtime.resid, Runtime.resid, Runtime.resid]);
    expect([valueOf(Runtime), app.DefaultSettings.SourceLocation.DefaultValue]).toEqual(
      Array(2).fill(`${ORIGIN}taskpane.html`),
    );
    expect(text).toContain('xsi:type="ShowTaskpane"');
    expect(text).not.toMatch(/TaskpaneId/i);
    expect(Object.keys(Hosts.Host).slice(0, 3)).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  });

  it("puts the built functions under LIFE", () => {
    const { Script, Metadata, Namespace } = AllFormFactors.ExtensionPoint;
    const values = [Script.SourceLocation, Metadata.SourceLocation, Namespace].map(valueOf);
    expect(values).toEqual([`${ORIGIN}functions.js`, `${ORIGIN}functions.json`, "LIFE"]);
  });

  it("asks for no more of Excel than Office 2021 has", () => {
    const sets = Object.fromEntries(app.Requirements.Sets.Set.map(({ Name, MinVersion }) => [Name, MinVersion]));
    expect(sets).toEqual({ SharedRuntime: "1.1", CustomFunctionsRuntime: "1.3", ExcelApi: "1.12" });
  });

  it("defines every resource that it uses and no other, within Office's lengths", () => {
    const used = new Set([...text.matchAll(/resid="(.*?)"/g)].map(([, id]) => id));
    expect(
      resources
        .flat()
        .map(({ id }) => id)
        .sort(),
    ).toEqual([...used].sort());
    for (const id of used) expect(id.length).toBeLessThanOrEqual(32);
    for (const { DefaultValue } of Resources.ShortStrings.String) expect(DefaultValue.length).toBeLessThanOrEqual(125);
    for (const { DefaultValue } of [...Resources.LongStrings.String, app.Description]) {
      expect(DefaultValue.length).toBeLessThanOrEqual(250);
    }
  });

  it("points only to built files, over HTTPS from one origin", () => {
    const urls = [...text.matchAll(/DefaultValue="(\w+:\/\/.*?)"/g)].map(([, url]) => url);
    expect(urls.length).toBeGreaterThan(0);
    for (const url of urls) {
      expect(url.slice(0, ORIGIN.length)).toBe(ORIGIN);
      built(url.slice(ORIGIN.length));
    }
  });

  it("has PNG icons of the sizes that it states", () => {
    const icons = [
      [32, app.IconUrl.DefaultValue],
      [64, app.HighResolutionIconUrl.DefaultValue],
      ...Control.Icon.Image.map((image) => [Number(image.size), valueOf(image)]),
    ];
    expect(icons.map(([size]) => size)).toEqual([32, 64, 16, 32, 80]);
    for (const [size, url] of icons) {
      const png = readFileSync(built(url.slice(ORIGIN.length)));
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
    }
  });
});
