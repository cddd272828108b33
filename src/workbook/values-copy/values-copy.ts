import { refuse } from "../../core/refusal";
import { cellAddress } from "../address";
import { findBindings } from "../xlsx/binding";
import type { Book, BookName } from "../xlsx/book";
import { siteText } from "../xlsx/calculator";
import { bookIn, ownFormulas } from "../xlsx/read";
import { typedFormula } from "../xlsx/stored-formula";
import { escapeXml } from "../xlsx/xml-text";
import { readXlsx, type Xlsx, type XlsxSheet } from "../../tables/formats/xlsx";
import { parseXml } from "../../tables/formats/xml";
import { attributeIn, CONTENT_TYPES, EditedFile, elementPattern } from "./edited-file";
import { addListSheet, formulaList } from "./formula-list";
import { changeCells } from "./freeze-cells";
import { constantsFor } from "./freeze-names";
import { FrozenSet } from "./frozen-set";

export interface ValuesCopy {
  readonly file: Uint8Array;
  /** Excel opens a workbook with macros only under its own ending. */
  readonly extension: ".xlsx" | ".xlsm";
  /** Why the results that were frozen may not be those of the inputs beside them. */
  readonly mayBeStale?: "manual" | "unfinished";
  /** How many formulas, in cells and in names, were frozen. */
  readonly formulaCount: number;
  /** The name of the sheet that lists them. */
  readonly listSheet: string;
  /** The places whose frozen result holds an error. */
  readonly errors: readonly string[];
  /** The names whose value could not be kept. */
  readonly lostNames: readonly string[];
}

/** A copy of an .xlsx file that needs no add-in. The file's own XML is edited, so that all else in it is kept. */
export async function valuesCopy(bytes: Uint8Array): Promise<ValuesCopy> {
  const xlsx = readXlsx(bytes);
  const { book } = bookIn(xlsx);
  const frozen = new FrozenSet(book);
  const constants = await constantsFor(book, frozen.lifeUse.names);
  const formulaCount = frozen.formulas.length + constants.size;
  if (formulaCount === 0) refuse("workbook", "it has no LIFE formulas, so it can be shared as it is.");

  const file = new EditedFile(xlsx.archive);
  for (const sheet of xlsx.sheets) file.edit(sheet.path, (xml) => freezeSheet(xml, sheet, frozen));
  file.edit(xlsx.path, (xml) => freezeNames(xml, xlsx, book, frozen, constants));
  for (const path of file.paths()) {
    if (/\/tables\/[^/]+\.xml$/.test(path)) file.edit(path, (xml) => freezeTable(xml, frozen));
    // The order of calculation lists each formula's cell; Excel builds it again.
    if (path.endsWith("/calcChain.xml")) file.remove(path, xlsx.path);
  }
  unbind(file, xlsx);
  const listSheet = addListSheet(file, xlsx.path, formulaList(frozen.formulas, constants));
  return {
    file: file.zip(),
    extension: file.text(CONTENT_TYPES).includes("sheet.macroEnabled.main") ? ".xlsm" : ".xlsx",
    mayBeStale: stalenessOf(file.text(xlsx.path)),
    formulaCount,
    listSheet,
    errors: frozen.formulas.filter(({ hasError }) => hasError).map(({ sheet, cell }) => siteText({ ...cell, sheet })),
    lostNames: [...constants].flatMap(([{ name }, constant]) => (constant ? [] : name)),
  };
}

function stalenessOf(workbook: string): ValuesCopy["mayBeStale"] {
  const settings = elementPattern("calcPr").exec(workbook)?.[2] ?? "";
  if (attributeIn(settings, "calcMode") === "manual") return "manual";
  return /^(0|false)$/.test(attributeIn(settings, "calcCompleted") ?? "") ? "unfinished" : undefined;
}

function textOf(content = ""): string {
  return parseXml(`<text>${content}</text>`).text;
}

function freezeSheet(xml: string, { name: sheet, read }: XlsxSheet, frozen: FrozenSet): string {
  const hasSpills = /ANCHORARRAY/i.test(xml);
  if (!hasSpills && !frozen.formulas.some((formula) => formula.sheet === sheet)) return xml;
  const onSpills = hasSpills ? ownFormulas(read()).filter(({ formula }) => /ANCHORARRAY/i.test(formula)) : [];
  // These are all written out in full, since those that were stored as one may now differ.
  const rewritten = new Map(
    onSpills.map((cell) => [cellAddress(cell), { formula: frozen.withoutSpills(cell.formula, { ...cell, sheet }) }]),
  );
  const changed = changeCells(xml, (place) =>
    frozen.holds(sheet, place) ? "freeze" : rewritten.get(cellAddress(place)),
  );
  if (!hasSpills) return changed;
  // Validation lists and conditional formats may refer to a spill too.
  return changed.replace(
    /(<(?:xm:f|(?:\w+:)?formula[12]?)>)([^<]+)/g,
    (_, tag: string, formula: string) =>
      tag + escapeXml(frozen.withoutSpills(textOf(formula), { sheet, row: 0, column: 0 })),
  );
}

function freezeNames(
  xml: string,
  xlsx: Xlsx,
  book: Book,
  frozen: FrozenSet,
  constants: Map<BookName, string | undefined>,
): string {
  let index = 0;
  return xml.replace(elementPattern("definedName"), (whole, prefix: string, attributes: string) => {
    const { name, sheet, formula } = xlsx.names[index++];
    const known = book.names.find((candidate) => candidate.name === name && candidate.sheet === sheet);
    const plain = frozen.withoutSpills(formula, { sheet: sheet ?? book.sheets[0].name, row: 0, column: 0 });
    const isFrozen = known !== undefined && constants.has(known);
    if (!isFrozen && plain === formula) return whole;
    return `<${prefix}definedName${attributes}>${isFrozen ? (constants.get(known) ?? "#N/A") : escapeXml(plain)}</${prefix}definedName>`;
  });
}

/** A table keeps its own copy of the formula that fills a column, and of the one in its totals row. */
function freezeTable(xml: string, { lifeUse }: FrozenSet): string {
  return xml.replace(elementPattern("tableColumn"), (column) => {
    const kept = column.replace(
      elementPattern("calculatedColumnFormula|totalsRowFormula"),
      (whole, _, __, formula?: string) => (lifeUse.needs(typedFormula(textOf(formula))) ? "" : whole),
    );
    return kept.includes("totalsRowFormula") ? kept : kept.replace(/\stotalsRowFunction="custom"/, "");
  });
}

/** Without these parts, Excel does not ask the recipient for the add-in. Other add-ins stay bound. */
function unbind(file: EditedFile, { archive }: Xlsx): void {
  for (const { path } of findBindings(archive)) {
    const panes = path.replace(/[^/]*$/, "taskpanes.xml");
    const ids = file.remove(path, panes);
    const isOurs = (pane: string): boolean => ids.includes(attributeIn(pane, String.raw`\w+:id`) ?? "");
    file.edit(panes, (xml) => xml.replace(elementPattern("taskpane"), (pane) => (isOurs(pane) ? "" : pane)));
    if (!elementPattern("taskpane").test(file.text(panes))) file.remove(panes, "");
  }
}
