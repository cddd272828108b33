import { areaAddress, cellAddress } from "../address";
import { headerFormats } from "./header";
import type { SheetPlan } from "./plan";
import type { SourcedTable } from "../../tables/import/import-table";

const COLUMN_WIDTH = 14;
const LONGEST_NAME = 200;

/** Whether Excel would take some text as the name of a range, and not as an address. */
export function isRangeName(name: string): boolean {
  const isAddress = /^([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*|true|false)$/i.test(name);
  return /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && name.length <= LONGEST_NAME && !isAddress;
}

/** The name of the ultimate table that is inserted beside select rates. */
export function ultimateName(name: string): string {
  return `${name}_ultimate`;
}

/** A sheet with an imported table as a named range, under its title, its source and the notes on how it was read. */
export function importPlan({ grid, ultimate, title, source, notes, warnings }: SourcedTable, name: string): SheetPlan {
  const lines = [title || name, `Source: ${source}`, ...warnings, ...notes];
  const row = lines.length + 1;
  const tables = [{ name, values: grid, column: 0 }];
  if (ultimate) tables.push({ name: ultimateName(name), values: ultimate, column: grid[0].length + 1 });
  const areas = tables.map(({ values, column }) => ({ row, column, rows: values.length, columns: values[0].length }));
  const headers = tables.flatMap(({ values, column }) => headerFormats({ row, column }, values));
  return {
    name,
    blocks: [
      { at: "A1", values: lines.map((line) => [line]) },
      ...tables.map(({ values }, index) => ({ at: cellAddress(areas[index]), values })),
    ],
    formats: [{ range: "A1", style: "heading" }, { range: `A2:A${lines.length}`, style: "note" }, ...headers],
    columnWidths: new Array(Math.max(...areas.map(({ column, columns }) => column + columns))).fill(COLUMN_WIDTH),
    names: tables.map((table, index) => ({ name: table.name, range: areaAddress(areas[index]) })),
  };
}
