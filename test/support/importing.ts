import { strToU8, zipSync } from "fflate";
import { Chooser, OpenChoice } from "../../src/tables/import/chooser";
import { importTable } from "../../src/tables/import/import-table";
import { openFile } from "../../src/tables/import/source-file";

/** Opens text or bytes, under a name that says nothing of what they hold. */
export function opened(content) {
  return openFile("download", typeof content === "string" ? Buffer.from(content) : content);
}

/** The table that some picks take from a file, with nothing preselected. */
export function imported(content, picks = {}, exposures = undefined) {
  const file = content.read ? content : opened(content);
  return importTable(file, new Chooser(picks, false), exposures && (exposures.read ? exposures : opened(exposures)));
}

/** The choice at which reading stops. */
export function question(content, picks = {}) {
  try {
    imported(content, picks);
  } catch (error) {
    if (!(error instanceof OpenChoice)) throw error;
    return { ...error.choice, values: error.choice.options.map(({ value }) => value) };
  }
  throw new Error("Nothing was asked.");
}

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The parts of a bare workbook. A sheet is rows of cells, or the XML of its rows. Style 1 is a date and 2 a percent. */
export function workbookParts(sheets, extra = "") {
  const names = Object.keys(sheets);
  const cell = (value) => {
    if (value === null) return "<c/>";
    if (typeof value === "string") return `<c t="inlineStr"><is><t>${value.replace(/&/g, "&amp;")}</t></is></c>`;
    return typeof value === "number" ? `<c><v>${value}</v></c>` : `<c s="${value.style}"><v>${value.value}</v></c>`;
  };
  const rows = (sheet) =>
    Array.isArray(sheet) ? sheet.map((row) => `<row>${row.map(cell).join("")}</row>`).join("") : sheet;
  const link = (id, kind, target) => `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${target}"/>`;
  const links = [
    ...names.map((_, at) => link(`s${at}`, "worksheet", `sheets/${at}.xml`)),
    link("y", "styles", "/xl/styles.xml"),
    link("t", "sharedStrings", "strings.xml"),
  ];
  const listed = names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join("");
  return {
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "xl/book.xml")}</Relationships>`,
    "xl/book.xml": `<workbook>${extra}<sheets>${listed}</sheets></workbook>`,
    "xl/_rels/book.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/></cellXfs></styleSheet>`,
    "xl/strings.xml": "<sst><si><r><t>q</t></r><r><t>x</t></r><rPh><t>guide</t></rPh></si></sst>",
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/sheets/${at}.xml`,
        `<worksheet><sheetData>${rows(sheets[name])}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export function zipped(parts) {
  const entries = Object.entries(parts).map(([name, text]) => [name, strToU8(text as string)]);
  return zipSync(Object.fromEntries(entries), { mtime: "2024-01-01" });
}

export function workbook(sheets, extra = "") {
  return zipped(workbookParts(sheets, extra));
}

/** An XTbML file. Each part is `{ axes, rows, across }`, a row being its label and then its values. */
export function xtbml(contentType, parts, nation = "Ruritania") {
  const values = ({ rows, across }) =>
    across
      ? rows
          .map(
            ([at, ...rates]) =>
              `<Axis t="${at}"><Axis>${rates.map((rate, column) => `<Y t="${across[column]}">${rate ?? ""}</Y>`).join("")}</Axis></Axis>`,
          )
          .join("")
      : `<Axis>${rows.map(([at, rate]) => `<Y t="${at}">${rate}</Y>`).join("")}</Axis>`;
  const table = (
    part,
  ) => `<Table><MetaData><ScalingFactor>${part.scaling ?? 0}</ScalingFactor><Nation>${nation}</Nation>
    <TableDescription>${part.description ?? ""}</TableDescription>${part.axes.map((id) => `<AxisDef id="${id}"/>`).join("")}
    </MetaData><Values>${values(part)}</Values></Table>`;
  return `<?xml version="1.0"?><XTbML><ContentClassification><TableIdentity>1</TableIdentity>
    <ContentType>${contentType}</ContentType><TableName>Synthetic</TableName></ContentClassification>
    ${parts.map(table).join("")}</XTbML>`;
}
