import type { Grid } from "../../../src/tables/cells/grid";
import { interpret } from "../../../src/workbook/formula/interpret";
import { parseFormula } from "../../../src/workbook/formula/parse";
import { areaAddress } from "../../../src/workbook/address";
import { EXAMPLE_TABLES, type ExampleName, exampleNamesIn } from "../../../src/workbook/examples/tables";
import { headerFormats } from "../../../src/workbook/builder/header";
import type { PlanFormat, SheetPlan } from "../../../src/workbook/builder/plan";
import { withTables } from "../../../src/workbook/examples/table-layout";
import type { LifeCaller } from "../../engine/life";
import { formatFor } from "../../../src/workbook/builder/numbers";
import type { FunctionHelp } from "./help";

const RESULT_ROW = 3;
const LEAST_COLUMNS = 4;

/** What a function's example gives. */
export function runExample({ example }: FunctionHelp, life: LifeCaller): Promise<Grid> {
  return interpret(parseFormula(example), {
    resolve: (name) => EXAMPLE_TABLES[name as ExampleName]?.grid,
    call: (name, grids) => life(name, ...grids),
  });
}

/** A sheet with the example as a live formula, and its tables clear of where `result` spills. */
export function examplePlan({ name, example }: FunctionHelp, result: Grid): SheetPlan {
  const tables = exampleNamesIn([example]);
  const columns = result[0].length;
  const isTable = result.length > 1 && typeof result[0][0] === "string" && name !== "INSPECT";
  const first = areaAddress({ row: RESULT_ROW, column: 0, rows: 1, columns });
  const formats: PlanFormat[] = [
    { range: "A1", style: "title" },
    { range: "A2", style: "note" },
    ...(isTable ? headerFormats({ row: RESULT_ROW, column: 0 }, result) : [{ range: first, style: "result" } as const]),
  ];
  const top = isTable ? 1 : 0;
  result[0].forEach((_, column) => {
    const cells = result.slice(top).map((row) => row[column]);
    const range = areaAddress({ row: RESULT_ROW + top, column, rows: cells.length, columns: 1 });
    const hasFractions = cells.some((cell) => typeof cell === "number" && !Number.isInteger(cell));
    if (hasFractions) formats.push({ range, numberFormat: formatFor(cells) });
  });
  const note = `The formula is in A${RESULT_ROW + 1}.${tables.length > 0 ? " Its data is to the right." : ""}`;
  const widthOf = (column: number): number =>
    result.reduce((most, row) => Math.max(most, typeof row[column] === "string" ? row[column].length + 2 : 0), 15);
  const plan = {
    name: `${name} example`,
    blocks: [{ at: "A1", values: [[`LIFE.${name}`], [note], [null], [{ formula: example }]] }],
    formats,
    columnWidths: result[0].map((_, column) => widthOf(column)),
  };
  return withTables(plan, tables, Math.max(LEAST_COLUMNS, columns + 1));
}
