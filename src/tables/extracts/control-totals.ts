import type { Product } from "../../core/policy/policy";
import { plainCell, showCell } from "../cells/cell";
import type { Fate } from "./convert";
import type { Extract, ExtractColumn } from "./extract";
import { FIELDS } from "./fields";
import { ColumnFigures } from "./figures";
import type { ExtractReading } from "./record";
import type { Absence } from "./timeline";

/** A figure to tick off against the administration system. */
export interface ControlTotal {
  readonly name: string;
  readonly value: number;
  /** The extract's column that it adds up, if any. */
  readonly column?: string;
}

const ABSENCES: Record<Absence, string> = {
  dead: "dead",
  lapsed: "lapsed",
  out: "out",
  exited: "past their exit date",
  "not started": "not yet started",
  ended: "ended",
  "no amount": "having no amount",
};

const AMOUNTS: Record<Product, string> = {
  annuity: "Annuities in force, a year",
  assurance: "Sums assured in force",
  endowment: "Endowments in force",
  "pure endowment": "Pure endowments in force",
};

/** The sums of one column of money as it is written: of all rows, of those in force, and of both since the last total. */
interface Sums {
  readonly column: ExtractColumn;
  readonly figures: ColumnFigures;
  all: number;
  inForce: number;
  atLastTotal: readonly [all: number, inForce: number];
}

/** Counts what becomes of an extract's rows, and checks its own rows of totals. */
export class ControlTotals {
  private readonly fates = new Map<string, number>();
  private readonly amounts = new Map<string, number>();
  private readonly sums: Sums[];
  private lives = 0;

  constructor(private readonly reading: ExtractReading) {
    const { rules, extract } = reading;
    const summed = rules.all.filter(
      ({ field, plain }) => plain && (FIELDS[field].kind === "money" || field === "count"),
    );
    this.sums = [...new Set(summed.flatMap(({ column }) => column ?? []))].map((column) => ({
      column,
      figures: new ColumnFigures(() => extract.grid.slice(extract.header + 1).map((cells) => cells[column.index])),
      all: 0,
      inForce: 0,
      atLastTotal: [0, 0],
    }));
  }

  add(fate: Fate, index: number): void {
    if (fate === "blank" || fate === "remark") return;
    if (fate === "total") return this.checkTotal(index);
    const isInForce = typeof fate !== "string";
    increase(this.fates, isInForce ? "in force" : fate, 1);
    for (const sums of this.sums) {
      const figure = figureAt(this.reading.extract, index, sums) ?? 0;
      sums.all += figure;
      if (isInForce) sums.inForce += figure;
    }
    if (!isInForce) return;
    this.lives += Number(fate[0].cells.count ?? 1);
    for (const { cells } of fate) {
      const count = Number(cells.count ?? 1);
      increase(this.amounts, AMOUNTS[cells.product], count * Number(cells.amount ?? 1));
      if (cells.premium) increase(this.amounts, PREMIUMS, count * Number(cells.premium));
    }
  }

  list(): ControlTotal[] {
    const { fates, amounts, lives } = this;
    const inForce = fates.get("in force") ?? 0;
    const totals: [string, number | undefined, string?][] = [
      ["Rows read", [...fates.values()].reduce((sum, rows) => sum + rows, 0)],
      ...Object.entries(ABSENCES).map(([fate, words]): [string, number?] => [`Left out as ${words}`, fates.get(fate)]),
      ["Rows that cannot be read yet", fates.get("faulty")],
      ["In force", inForce],
      ["Lives in force", lives === inForce ? undefined : lives],
      ...[...Object.values(AMOUNTS), PREMIUMS].map((name): [string, number?] => [name, amounts.get(name)]),
      ...this.sums.map(({ column, all }): [string, number, string] => [
        `${showCell(column.heading)}, all rows`,
        all,
        column.heading,
      ]),
    ] as never;
    return totals.flatMap(([name, value, column]) => (value === undefined ? [] : { name, value, column }));
  }

  /** A total may be of all rows or of those in force, and from the top or from the total before it. */
  private checkTotal(index: number): void {
    const { extract, problems } = this.reading;
    const row = index + 1;
    let agrees = true;
    let checked = false;
    for (const sums of this.sums) {
      const { column, all, inForce, atLastTotal } = sums;
      const stated = figureAt(extract, index, sums);
      sums.atLastTotal = [all, inForce];
      if (!stated) continue;
      checked = true;
      const slack = (Number.isInteger(stated) ? 0.5 : 0.005) + 1e-9 * Math.abs(stated);
      if ([all, inForce, all - atLastTotal[0], inForce - atLastTotal[1]].some((sum) => Math.abs(sum - stated) <= slack))
        continue;
      agrees = false;
      const message = `The total of ${showCell(column.heading)} in row ${row} is ${showTotal(stated)}, but the rows above add up to ${showTotal(all)}; check that none is missing.`;
      problems.add({ severity: "warning", argument: "extract", row, column: column.heading, message });
    }
    const message = `Row ${row} is a total, which is left out${checked && agrees ? " and agrees with the rows above" : ""}.`;
    problems.add({ severity: "note", argument: "extract", row, message });
  }
}

const PREMIUMS = "Premiums in force, a year";

/** "1,234" or "1,234.50". */
export function showTotal(value: number): string {
  const places = Math.abs(value - Math.round(value)) < 0.005 ? 0 : 2;
  return value.toLocaleString("en-US", { minimumFractionDigits: places, maximumFractionDigits: places });
}

function figureAt({ grid }: Extract, index: number, { column, figures }: Sums): number | undefined {
  const cell = plainCell(grid[index][column.index]);
  return typeof cell === "number" ? cell : typeof cell === "string" ? figures.read(cell) : undefined;
}

function increase(sums: Map<string, number>, key: string, by: number): void {
  sums.set(key, (sums.get(key) ?? 0) + by);
}
