import { refuse } from "../../core/refusal";
import { refuseCompoundFile } from "./compound-file";
import { decodeText } from "./text";
import { readSheet, type SheetContents, type SheetContext } from "./xlsx-sheet";
import { readSharedStrings } from "./xlsx-strings";
import { readNumberStyles } from "./xlsx-styles";
import { elementsAt, parseXml, type XmlElement } from "./xml";
import { type Archive, openZip } from "./zip";

export interface XlsxSheet {
  readonly name: string;
  /** Its part in the archive: `xl/worksheets/sheet1.xml`. */
  readonly path: string;
  readonly hidden: boolean;
  /** Parses the sheet afresh. `asShown` gives dates and percentages as text ("2024-12-31"), and no formulas. */
  read(asShown?: boolean): SheetContents;
}

interface XlsxName {
  readonly name: string;
  /** What it stands for, with no leading =: `'My data'!$A$1:$B$9`. */
  readonly formula: string;
  /** Set where the name is known on one sheet only. */
  readonly sheet?: string;
}

/** An Excel table. Its range includes its header and totals rows. */
export interface XlsxTable {
  readonly name: string;
  readonly sheet: string;
  readonly range: string;
  readonly columns: readonly string[];
  readonly headerRows: number;
  readonly totalsRows: number;
}

export interface Xlsx {
  readonly archive: Archive;
  /** The workbook's own part: `xl/workbook.xml`. */
  readonly path: string;
  readonly sheets: readonly XlsxSheet[];
  readonly names: readonly XlsxName[];
  readonly tables: readonly XlsxTable[];
}

interface Relationship {
  readonly id?: string;
  /** The last word of its type: `worksheet`. */
  readonly kind?: string;
  readonly path: string;
}

/** Opens a workbook. Sheets are parsed only when asked for, since published workbooks hold many large ones. */
export function readXlsx(bytes: Uint8Array): Xlsx {
  refuseCompoundFile(bytes);
  const archive = openZip(bytes);
  const path = relationships(archive, "").find(({ kind }) => kind === "officeDocument")?.path;
  const root = path?.endsWith(".xml") ? partTree(archive, path) : undefined;
  if (!path || root?.name !== "workbook") refuse("file", "it is not an .xlsx workbook; unzip it, or save it as .xlsx.");
  const related = relationships(archive, path);
  const pathOf = (wanted: string): string => related.find(({ kind }) => kind === wanted)?.path ?? "";
  let context: SheetContext | undefined;
  const readContext = (): SheetContext => ({
    strings: readSharedStrings(partText(archive, pathOf("sharedStrings")) ?? ""),
    styles: readNumberStyles(partTree(archive, pathOf("styles"))),
    from1904: /^(1|true)$/.test(elementsAt(root, "workbookPr")[0]?.attributes.date1904 ?? ""),
  });

  const listed = elementsAt(root, "sheets", "sheet").map(({ attributes }) => attributes);
  const sheets = listed.flatMap(({ name = "", id, state = "visible" }): XlsxSheet[] => {
    const part = related.find((relationship) => relationship.id === id);
    if (part?.kind !== "worksheet") return [];
    const read = (asShown = false): SheetContents => {
      const xml = partText(archive, part.path) ?? refuse("file", `its sheet "${name}" is missing; save it again.`);
      return readSheet(xml, (context ??= readContext()), asShown);
    };
    return [{ name, path: part.path, hidden: state !== "visible", read }];
  });
  const names = elementsAt(root, "definedNames", "definedName").map(({ attributes, text }) => ({
    name: attributes.name ?? "",
    formula: text,
    sheet: listed[Number(attributes.localSheetId)]?.name,
  }));
  return { archive, path, sheets, names, tables: sheets.flatMap((sheet) => tablesOn(archive, sheet)) };
}

function tablesOn(archive: Archive, sheet: XlsxSheet): XlsxTable[] {
  return relationships(archive, sheet.path).flatMap(({ kind, path }) => {
    const table = kind === "table" && partTree(archive, path);
    if (!table) return [];
    const { displayName = "", ref = "", headerRowCount = 1, totalsRowCount = 0 } = table.attributes;
    return {
      name: displayName,
      sheet: sheet.name,
      range: ref,
      columns: elementsAt(table, "tableColumns", "tableColumn").map(({ attributes }) => attributes.name ?? ""),
      headerRows: Number(headerRowCount),
      totalsRows: Number(totalsRowCount),
    };
  });
}

function partText(archive: Archive, path: string): string | undefined {
  const bytes = archive.read(path);
  return bytes && decodeText(bytes);
}

function partTree(archive: Archive, path: string): XmlElement | undefined {
  const xml = partText(archive, path);
  return xml ? parseXml(xml) : undefined;
}

function relationships(archive: Archive, owner: string): Relationship[] {
  const folder = owner.slice(0, owner.lastIndexOf("/") + 1);
  const list = partTree(archive, `${folder}_rels/${owner.slice(folder.length)}.rels`);
  return elementsAt(list, "Relationship").map(({ attributes: { Id, Type, Target = "" } }) => {
    const steps: string[] = [];
    for (const step of (Target.startsWith("/") ? Target : folder + Target).split("/")) {
      if (step === "..") steps.pop();
      else if (step !== "" && step !== ".") steps.push(step);
    }
    return { id: Id, kind: Type?.split("/").pop(), path: steps.join("/") };
  });
}
