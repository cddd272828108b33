import { parseArea } from "../../../src/workbook/address";
import {
  isFormula,
  type PageSetup,
  type PlanFormat,
  type PlanValue,
  refersTo,
  type SheetPlan,
  sheetsOf,
} from "../../../src/workbook/builder/plan";
import { LOOKS, PAGE } from "../../../src/workbook/builder/styles";
import { chunksOf } from "../read-range";
import { settlePlan } from "../settle-plan";
import type { AddedSheet } from "../workbook";
import { addCharts, removeCharts } from "./add-charts";
import { rangeAt, runNow, runWhenFree } from "./run";

const POINTS_PER_CHARACTER = 5.7;
const POINTS_PER_INCH = 72;

/** Excel reads each cell as if it were typed, so text takes the apostrophe that keeps "=1+1" or "1-4" as it is. */
function typed(value: PlanValue): string | number | boolean | null {
  if (isFormula(value)) return value.formula;
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

async function writeBlocks(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  blocks: SheetPlan["blocks"],
): Promise<void> {
  let unsent = 0;
  for (const { at, values } of blocks) {
    const columns = values.reduce((widest, row) => Math.max(widest, row.length), 0);
    if (columns === 0) continue;
    const block = { ...parseArea(at), rows: values.length, columns };
    for (const chunk of chunksOf(block)) {
      const rows = values.slice(chunk.row - block.row, chunk.row - block.row + chunk.rows);
      const cells = rows.map((row) => Array.from({ length: columns }, (_, column) => typed(row[column] ?? null)));
      rangeAt(sheet, chunk).formulas = cells;
      // Small blocks share a request.
      unsent += JSON.stringify(cells).length;
      if (unsent < 200_000) continue;
      await context.sync();
      unsent = 0;
    }
  }
}

/** A plan's blocks with only the cells that are wanted. */
function only({ blocks }: SheetPlan, isWanted: (value: PlanValue) => boolean): SheetPlan["blocks"] {
  const keep = (row: readonly PlanValue[]): readonly PlanValue[] =>
    row.every(isWanted) ? row : row.map((value) => (isWanted(value) ? value : null));
  return blocks
    .filter(({ values }) => values.some((row) => row.some(isWanted)))
    .map(({ at, values }) => ({ at, values: values.map(keep) }));
}

function applyFormat(range: Excel.Range, { style, numberFormat, align, wrap }: PlanFormat): void {
  // One value serves for every cell, though the typings ask for a rectangle.
  if (numberFormat) range.numberFormat = numberFormat as never;
  if (align) range.format.horizontalAlignment = "Right";
  if (wrap) {
    range.merge();
    range.format.wrapText = true;
    range.format.verticalAlignment = "Top";
  }
  if (!style) return;
  const { bold, italic, size, colour, fill } = LOOKS[style];
  const { format } = range;
  if (bold) format.font.bold = true;
  if (italic) format.font.italic = true;
  if (size) format.font.size = size;
  if (colour) format.font.color = `#${colour}`;
  if (fill) format.fill.color = `#${fill}`;
}

async function fillSheet(context: Excel.RequestContext, plan: SheetPlan): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(plan.name);
  for (const { name, range } of plan.names ?? []) {
    context.workbook.names.add(name, range.endsWith("#") ? refersTo(plan.name, range) : sheet.getRange(range));
  }
  // A table takes its headings from its cells, and Excel rejects a formula that names a table before it exists.
  const tables = plan.tables ?? [];
  await writeBlocks(context, sheet, tables.length > 0 ? only(plan, (value) => !isFormula(value)) : plan.blocks);
  for (const { name, range } of tables) sheet.tables.add(sheet.getRange(range), true).name = name;
  if (tables.length > 0) await writeBlocks(context, sheet, only(plan, isFormula));
  for (const format of plan.formats ?? []) applyFormat(sheet.getRange(format.range), format);
  plan.columnWidths?.forEach((width, column) => {
    sheet.getCell(0, column).format.columnWidth = width * POINTS_PER_CHARACTER;
  });
  for (const [row, points] of Object.entries(plan.rowHeights ?? {}))
    sheet.getCell(Number(row), 0).format.rowHeight = points;
  await context.sync();
}

function setUpPage(sheet: Excel.Worksheet, { area, percent, breaks = [] }: PageSetup): void {
  const { pageLayout: page } = sheet;
  sheet.showGridlines = false;
  page.orientation = "Portrait";
  page.zoom = percent ? { scale: percent } : { horizontalFitToPages: 1, verticalFitToPages: 1 };
  page.leftMargin = page.rightMargin = page.topMargin = page.bottomMargin = PAGE.margin * POINTS_PER_INCH;
  page.footerMargin = PAGE.footMargin * POINTS_PER_INCH;
  page.setPrintArea(sheet.getRange(area));
  page.headersFooters.defaultForAllPages.leftFooter = PAGE.leftFoot;
  page.headersFooters.defaultForAllPages.rightFooter = PAGE.rightFoot;
  for (const row of breaks) sheet.horizontalPageBreaks.add(sheet.getCell(row, 0));
}

/** Adds what a sheet's figures do not depend on, and gives the names of the parts that Excel refused. */
async function finish(sheets: readonly SheetPlan[]): Promise<string[]> {
  const lacks = new Set<string>();
  type Step = (sheet: Excel.Worksheet, context: Excel.RequestContext) => void | Promise<void>;
  const attempt = (name: string, step: Step): Promise<boolean> =>
    runWhenFree(async (context) => {
      await step(context.workbook.worksheets.getItem(name), context);
      await context.sync();
    }).then(
      () => true,
      () => false,
    );
  for (const { name, charts = [], page } of sheets) {
    if (charts.length > 0 && !(await attempt(name, (sheet, context) => addCharts(context, sheet, charts)))) {
      lacks.add("charts");
      // A chart that was only begun shows Excel's own guess at its series.
      await attempt(name, removeCharts);
    }
    if (page && !(await attempt(name, (sheet) => setUpPage(sheet, page)))) lacks.add("page set-up");
  }
  // This fails while another workbook has the focus, and the sheet is none the worse.
  await attempt(sheets[0].name, (sheet) => sheet.activate());
  return [...lacks];
}

/** Takes away a sheet that could not be finished, with its names: half a report could pass for a whole one. */
async function removeSheet(context: Excel.RequestContext, plan: SheetPlan): Promise<void> {
  const names = (plan.names ?? []).map(({ name }) => context.workbook.names.getItemOrNullObject(name));
  await context.sync();
  for (const name of names) if (!name.isNullObject) name.delete();
  for (const { name } of sheetsOf(plan)) context.workbook.worksheets.getItem(name).delete();
  await context.sync();
}

/** Adds a planned sheet to the workbook that is open in Excel. */
export async function addSheet(wanted: SheetPlan): Promise<AddedSheet> {
  const { plan, added } = await runNow(async (context) => {
    const { worksheets, names, tables } = context.workbook;
    for (const collection of [worksheets, names, tables]) collection.load("items/name");
    await context.sync();
    const takenSheets = worksheets.items.map(({ name }) => name);
    const takenNames = [...names.items, ...tables.items].map(({ name }) => name);
    const settled = settlePlan(wanted, takenSheets, takenNames);
    worksheets.add(settled.plan.name);
    if (settled.added.workings) worksheets.add(settled.added.workings);
    await context.sync();
    return settled;
  });
  const sheets = sheetsOf(plan);
  try {
    for (const sheet of sheets) await runWhenFree((context) => fillSheet(context, sheet));
  } catch (error) {
    await runWhenFree((context) => removeSheet(context, plan));
    throw error;
  }
  const lacks = await finish(sheets);
  return lacks.length > 0 ? { ...added, lacks } : added;
}
