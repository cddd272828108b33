import type { Grid } from "../../../src/tables/cells/grid";
import type { Area } from "../../../src/workbook/address";
import type { CellSource, NameTarget } from "../read-range";
import { cellsOf, type SheetArea } from "../reference";
import { codeOf, rangeAt, runWhenFree } from "./run";

/** A value as the pane wants it. Excel gives an error as its text, so only its type tells it from a label. */
export function typedValue(value: unknown, type: string): unknown {
  return type === "Error" ? { error: value } : value;
}

function findArea({ sheet, area }: SheetArea, find: (range: Excel.Range) => Excel.Range): Promise<Area | undefined> {
  return runWhenFree(async (context) => {
    const found = find(rangeAt(context.workbook.worksheets.getItem(sheet), area));
    found.load("address");
    await context.sync();
    return found.isNullObject ? undefined : cellsOf(found.address)?.area;
  });
}

async function findName(context: Excel.RequestContext, name: string, sheet?: string): Promise<NameTarget | undefined> {
  const owner = sheet ? context.workbook.worksheets.getItem(sheet) : context.workbook;
  const item = owner.names.getItemOrNullObject(name);
  item.load("name,formula");
  await context.sync();
  if (item.isNullObject) return undefined;
  if (cellsOf(item.formula)) return { name: item.name, refersTo: item.formula };
  // A name may work its cells out, as with OFFSET.
  const range = item.getRangeOrNullObject();
  range.load("address");
  await context.sync();
  return { name: item.name, refersTo: range.isNullObject ? item.formula : range.address };
}

async function findTable(context: Excel.RequestContext, name: string): Promise<NameTarget | undefined> {
  const table = context.workbook.tables.getItemOrNullObject(name);
  table.load("name,showHeaders,showTotals");
  await context.sync();
  if (table.isNullObject) return undefined;
  const range = table.getRange();
  range.load("address");
  await context.sync();
  const cells = cellsOf(range.address)!;
  return { name: table.name, table: cells, hasHeader: table.showHeaders, hasTotals: table.showTotals };
}

/** Excel answers a read that is too large with an error or with null; either gives null here. */
async function tryValues(context: Excel.RequestContext, range: Excel.Range): Promise<Grid | null> {
  try {
    range.load("values");
    await context.sync();
    return range.values;
  } catch (error) {
    if (codeOf(error) === "ResponsePayloadSizeLimitExceeded") return null;
    throw error;
  }
}

async function readValues(context: Excel.RequestContext, { sheet, area }: SheetArea): Promise<Grid> {
  const range = rangeAt(context.workbook.worksheets.getItem(sheet), area);
  const values = await tryValues(context, range);
  if (!values) {
    if (area.rows === 1) throw new Error("Excel would not give the values of even one row.");
    const rows = Math.ceil(area.rows / 2);
    const top = await readValues(context, { sheet, area: { ...area, rows } });
    const rest = { ...area, row: area.row + rows, rows: area.rows - rows };
    return top.concat(await readValues(context, { sheet, area: rest }));
  }
  // The types would double the traffic, so they are fetched only where there may be an error.
  if (!values.some((row) => row.some((value) => typeof value === "string" && value.startsWith("#")))) return values;
  range.load("valueTypes");
  await context.sync();
  const types = range.valueTypes;
  return values.map((line, row) => line.map((value, column) => typedValue(value, types[row][column])));
}

/** The cells of the workbook that is open in Excel. */
export const excelCells: CellSource = {
  sheet: (name) =>
    runWhenFree(async (context) => {
      const sheet = context.workbook.worksheets.getItemOrNullObject(name);
      sheet.load("name");
      await context.sync();
      return sheet.isNullObject ? undefined : sheet.name;
    }),
  named: (name, sheet) =>
    runWhenFree(async (context) => (await findName(context, name, sheet)) ?? findTable(context, name)),
  spill: (anchor) => findArea(anchor, (range) => range.getSpillingToRangeOrNullObject()),
  used: (cells) => findArea(cells, (range) => range.getUsedRangeOrNullObject(true)),
  values: (cells) => runWhenFree((context) => readValues(context, cells)),
};
