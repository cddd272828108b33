// The sheets of a named block: its extract, its mapping with the live check, and the block itself.
import type { Day } from "../../tables/extracts/calendar";
import { mappingCells, type MappingRow } from "../../tables/extracts/mapping";
import type { TidyExtract } from "../../tables/extracts/real-dates";
import { areaAddress, cellAddress } from "../address";
import { headerFormats } from "./header";
import { DATE_FORMAT, type PlanFormat, type SheetPlan } from "./plan";

/** The defined names and tables that go with the block called `name`. */
export function blockNames(name: string): Record<"block" | "extract" | "mapping" | "date" | "check", string> {
  return {
    block: name,
    extract: `${name}_extract`,
    mapping: `${name}_mapping`,
    date: `${name}_date`,
    check: `${name}_check`,
  };
}

interface BlockSource {
  readonly name: string;
  /** The cells to insert, or how a formula refers to a table that the workbook already has. */
  readonly extract: TidyExtract | string;
  readonly mapping: readonly MappingRow[];
  readonly date?: Day;
  /** Where the extract came from. */
  readonly source: string;
  /** The block's headings and its rows at most, as far as they are known. */
  readonly headings: readonly string[];
  readonly rows: number;
}

const ROWS_MEASURED = 50;
const BLOCK_ROW = 4;
const WORDS = /^(id|part|life_id|product|timing|shape|label:.*)$|table$/;
const SPANS = ["age", "elapsed", "deferral", "term", "guarantee", "premium_term", "spouse_age"];

export function blockPlans({ name, extract, mapping, date, source, headings, rows }: BlockSource): SheetPlan[] {
  const names = blockNames(name);
  const given = `${typeof extract === "string" ? extract : `${names.extract}[#All]`},${names.mapping}[#All],${names.date}`;
  const cells = mappingCells(mapping).map((row) => row.map((cell) => (cell === "" ? null : cell)));
  const mappingPlan: SheetPlan = {
    name: names.mapping,
    blocks: [
      { at: "A1", values: cells },
      {
        at: "H1",
        values: [["Valuation date", date ?? null], [], ["Data check"], [{ formula: `=LIFE.DATA_CHECK(${given})` }]],
      },
    ],
    formats: [
      ...headerFormats({ row: 0, column: 0 }, cells),
      { range: "H1", style: "heading" },
      { range: "I1", style: "input", numberFormat: DATE_FORMAT },
      { range: "H3", style: "heading" },
      { range: "H4:K4", style: "header" },
    ],
    columnWidths: [...widthsOf(cells), 3, 16, 12, 20, 100],
    tables: [{ name: names.mapping, range: wholeOf(cells) }],
    names: [
      { name: names.date, range: "I1" },
      { name: names.check, range: "H4#" },
    ],
  };
  const blockPlan: SheetPlan = {
    name,
    blocks: [
      {
        at: "A1",
        values: [
          [`The block ${name}`],
          [`Source: ${source}`],
          [`It follows the extract, its mapping and its date. Use it in formulas as ${name}.`],
        ],
      },
      { at: "A5", values: [[{ formula: `=LIFE.BLOCK(${given})` }]] },
    ],
    formats: [
      { range: "A1", style: "title" },
      { range: "A2:A3", style: "note" },
      {
        range: areaAddress({ row: BLOCK_ROW, column: 0, rows: 1, columns: Math.max(1, headings.length) }),
        style: "header",
      },
      ...headings.flatMap((heading, column): PlanFormat[] =>
        WORDS.test(heading) ? [] : [{ range: cellAddress({ row: BLOCK_ROW, column }), align: "right" }],
      ),
      ...headings.flatMap((heading, column) =>
        SPANS.includes(heading)
          ? { range: areaAddress({ row: BLOCK_ROW + 1, column, rows, columns: 1 }), numberFormat: "0.00" }
          : [],
      ),
    ],
    columnWidths: headings.map((heading) => Math.max(12, heading.length + 2)),
    names: [{ name, range: "A5#" }],
    rows: rows + BLOCK_ROW + 1,
  };
  return [...(typeof extract === "string" ? [] : [extractPlan(names.extract, extract)]), mappingPlan, blockPlan];
}

/** The table starts in A1, so that a row in a message is the sheet's own. */
function extractPlan(name: string, { rows, dateColumns }: TidyExtract): SheetPlan {
  const dates = dateColumns.map((column) => ({
    range: areaAddress({ row: 1, column, rows: rows.length - 1, columns: 1 }),
    numberFormat: DATE_FORMAT,
  }));
  return {
    name,
    blocks: [{ at: "A1", values: rows }],
    formats: [...headerFormats({ row: 0, column: 0 }, rows.slice(0, ROWS_MEASURED)), ...dates],
    columnWidths: widthsOf(rows),
    tables: [{ name, range: wholeOf(rows) }],
  };
}

function wholeOf(rows: readonly (readonly unknown[])[]): string {
  return areaAddress({ row: 0, column: 0, rows: rows.length, columns: rows[0].length });
}

function widthsOf(rows: readonly (readonly unknown[])[]): number[] {
  const measured = rows.slice(0, ROWS_MEASURED);
  const length = (cell: unknown): number => (typeof cell === "string" ? cell.length : 0);
  return rows[0].map((_, column) => Math.min(40, Math.max(12, ...measured.map((row) => length(row[column]) + 3))));
}
