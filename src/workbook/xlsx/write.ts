import type { XlsxTable } from "../../tables/formats/xlsx";
import { parseArea, sheetPrefix } from "../address";
import { type PlanChart, refersTo } from "../builder/plan";
import { addBinding } from "./binding";
import type { Book, BookSheet } from "./book";
import { type AxisFormats, chartXml, drawingXml } from "./chart-xml";
import { PackageParts, standardPart } from "./package-parts";
import { sheetXml } from "./sheet-xml";
import { storedFormula, storedLifeCalls } from "./stored-formula";
import { StyleTable } from "./style-table";
import { element, escapeCellText, listElement, MAIN, RELATIONSHIPS } from "./xml-text";

const WORKBOOK = "xl/workbook.xml";

/** The one record that a cell points to with cm="1", to say that its array formula spills. */
const SPILL_METADATA =
  `<metadata xmlns="${MAIN}" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">` +
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" ' +
  'pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" ' +
  'cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>' +
  '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext>' +
  '</extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

/** A workbook as an .xlsx file, bound to the add-in if it has LIFE formulas or settings. */
export function writeBook(book: Book): Uint8Array {
  const parts = new PackageParts();
  const styles = new StyleTable();
  const sheets = book.sheets.map((sheet, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const ending = addCharts(parts, path, sheet, book) + addTables(parts, path, sheet, book.tables ?? []);
    const id = parts.add(WORKBOOK, path, standardPart("worksheet"), sheetXml(sheet, styles, ending));
    return element("sheet", { name: sheet.name, sheetId: index + 1, "r:id": id });
  });
  parts.add(WORKBOOK, "xl/styles.xml", standardPart("styles"), styles.xml());
  parts.add(WORKBOOK, "xl/metadata.xml", standardPart("sheetMetadata"), SPILL_METADATA);

  const printAreas = book.sheets.flatMap(({ name, page }) =>
    page ? { name: "_xlnm.Print_Area", formula: refersTo(name, page.area), sheet: name } : [],
  );
  const names = [...book.names, ...printAreas].map(({ name, formula, sheet }) => {
    const index = book.sheets.findIndex((candidate) => candidate.name === sheet);
    const localSheetId = index < 0 ? undefined : index;
    return element("definedName", { name, localSheetId }, escapeCellText(storedFormula(formula)));
  });
  const cells = book.sheets.flatMap((sheet) => sheet.cells.filter(({ formula }) => formula !== undefined));
  const workbook = element(
    "workbook",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    "<bookViews><workbookView/></bookViews>",
    listElement("sheets", sheets),
    listElement("definedNames", names),
    // Excel recalculates on opening a file from an older engine, which would wipe the results for anyone without the add-in.
    element("calcPr", {
      calcId: 191029,
      fullCalcOnLoad: cells.some(({ value }) => value === undefined) ? 1 : undefined,
    }),
  );
  parts.add("", WORKBOOK, standardPart("officeDocument", "spreadsheetml.sheet.main"), workbook);

  const functions = new Set([...cells, ...book.names].flatMap(({ formula = "" }) => storedLifeCalls(formula)));
  if (functions.size + Object.keys(book.settings).length > 0) addBinding(parts, [...functions].sort(), book.settings);
  return parts.zip();
}

function axisFormats({ dataSheet, categories, series }: PlanChart, own: string, { sheets }: Book): AxisFormats {
  const data = sheets.find(({ name }) => sheetPrefix(name) === (dataSheet ?? sheetPrefix(own)));
  const formatOf = (range: string): string | undefined => {
    const first = parseArea(range);
    const cell = data?.cells.find(({ row, column }) => row === first.row && column === first.column);
    return typeof cell?.value === "string" ? undefined : cell?.look?.numberFormat;
  };
  return { categories: formatOf(categories), values: series[0] && formatOf(series[0].values) };
}

function addCharts(parts: PackageParts, owner: string, { name, charts = [] }: BookSheet, book: Book): string {
  if (charts.length === 0) return "";
  const path = parts.freePath("xl/drawings/drawing*.xml");
  const ids = charts.map((chart) =>
    parts.add(
      path,
      parts.freePath("xl/charts/chart*.xml"),
      standardPart("chart", "drawingml.chart"),
      chartXml(chart, name, axisFormats(chart, name, book)),
    ),
  );
  return element("drawing", {
    "r:id": parts.add(owner, path, standardPart("drawing", "drawing"), drawingXml(charts, ids)),
  });
}

function addTables(parts: PackageParts, owner: string, sheet: BookSheet, tables: readonly XlsxTable[]): string {
  const ids = tables.flatMap(({ name, sheet: home, range, columns, headerRows, totalsRows }, index) => {
    if (home !== sheet.name) return [];
    const headings = columns.map((heading, column) =>
      element("tableColumn", { id: column + 1, name: heading.replace(/\n/g, "_x000a_") }),
    );
    const xml = element(
      "table",
      {
        xmlns: MAIN,
        id: index + 1,
        name,
        displayName: name,
        ref: range,
        headerRowCount: headerRows,
        totalsRowCount: totalsRows,
      },
      listElement("tableColumns", headings, true),
      '<tableStyleInfo name="TableStyleLight1" showRowStripes="1"/>',
    );
    return parts.add(owner, `xl/tables/table${index + 1}.xml`, standardPart("table"), xml);
  });
  return listElement(
    "tableParts",
    ids.map((id) => element("tablePart", { "r:id": id })),
    true,
  );
}
