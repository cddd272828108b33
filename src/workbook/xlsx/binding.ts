// The parts that tell Excel which add-in a workbook needs, and that hold the pane's settings.
import { ADD_IN } from "../../add-in";
import { decodeText } from "../../tables/formats/text";
import { elementsAt, parseXml, type XmlElement } from "../../tables/formats/xml";
import type { Archive } from "../../tables/formats/zip";
import type { Book } from "./book";
import type { PackageParts, PartKind } from "./package-parts";
import { DRAWING, element, RELATIONSHIPS } from "./xml-text";

const OFFICE = "http://schemas.microsoft.com/office";
const TASK_PANES = "xl/webextensions/taskpanes.xml";

function extensionPart(name: string): PartKind {
  return { relationship: `${OFFICE}/2011/relationships/${name}`, contentType: `application/vnd.ms-office.${name}+xml` };
}

/** Binds a file to the add-in. `functions` are those that its formulas call, as a file names them. */
export function addBinding(parts: PackageParts, functions: readonly string[], settings: Book["settings"]): void {
  const properties = Object.entries(settings).flatMap(([name, value]) =>
    value === undefined ? [] : element("we:property", { name, value: settingText(value) }),
  );
  const extra = (id: string, xml: string): string =>
    element("a:ext", { "xmlns:a": `${DRAWING}/main`, uri: `{${id}}` }, xml);
  const ids = functions.map((id) => element("we:customFunctionIds", {}, id));
  const extras = element(
    "we:extLst",
    {},
    extra("D87F86FE-615C-45B5-9D79-34F1136793EB", '<we:containsCustomFunctions val="1"/>'),
    extra("7C84B067-C214-45C3-A712-C9D94CD141B2", element("we:customFunctionIdList", {}, ...ids)),
  );
  const extension = element(
    "we:webextension",
    { "xmlns:we": `${OFFICE}/webextensions/webextension/2010/11`, id: `{${ADD_IN.id.toUpperCase()}}` },
    element("we:reference", {
      id: ADD_IN.id,
      version: ADD_IN.manifestVersion,
      store: "developer",
      storeType: "Registry",
    }),
    "<we:alternateReferences/>",
    element("we:properties", {}, ...properties),
    "<we:bindings/>",
    element("we:snapshot", { "xmlns:r": RELATIONSHIPS }),
    functions.length > 0 ? extras : "",
  );
  const id = parts.add(TASK_PANES, "xl/webextensions/webextension1.xml", extensionPart("webextension"), extension);
  const pane = element(
    "wetp:taskpane",
    { dockstate: "right", visibility: 0, width: 350, row: 0 },
    element("wetp:webextensionref", { "xmlns:r": RELATIONSHIPS, "r:id": id }),
  );
  const panes = element("wetp:taskpanes", { "xmlns:wetp": `${OFFICE}/webextensions/taskpanes/2010/11` }, pane);
  parts.add("", TASK_PANES, extensionPart("webextensiontaskpanes"), panes);
}

/** The parts of a file that bind it to this add-in, and not to any other. */
export function findBindings(archive: Archive): { path: string; root: XmlElement }[] {
  return archive.names
    .filter((path) => /webextensions\/webextension[^/]*\.xml$/.test(path))
    .map((path) => ({ path, root: parseXml(decodeText(archive.read(path)!)) }))
    .filter(({ root }) => {
      const references = [...elementsAt(root, "reference"), ...elementsAt(root, "alternateReferences", "reference")];
      return references.some(({ attributes }) => attributes.id?.toLowerCase().includes(ADD_IN.id));
    });
}

/** The pane's settings in a file. */
export function readSettings(archive: Archive): Book["settings"] {
  const properties = findBindings(archive).flatMap(({ root }) => elementsAt(root, "properties", "property"));
  return Object.fromEntries(properties.map(({ attributes: { name = "", value = "" } }) => [name, parseSetting(value)]));
}

/** JSON lets through two characters that XML cannot hold. */
function settingText(value: unknown): string {
  return JSON.stringify(value).replace(/[\ufffe\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

function parseSetting(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The pane says what it makes of a damaged setting; the rest of the workbook still opens.
    return text;
  }
}
