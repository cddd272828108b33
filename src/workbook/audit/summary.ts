// The first page of an audit: its figures beside the add-in's, and their tie to the whole block.
import type { PlanValue } from "../builder/plan";
import type { ReportSheets } from "../builder/report";
import type { Section, PlacedTable } from "../builder/section";
import { quoted, say, shown } from "../builder/wording";
import { formula } from "./cells";
import type { AuditFigure } from "./figures";

/** A figure by this sheet's formulas, and by the add-in when the sheet was made and as a live formula. */
export interface Compared {
  readonly figure: AuditFigure;
  readonly own: string;
  readonly made?: number;
  readonly live: string;
}

/** The same for the whole block. `others` is for the rows that are not rebuilt, and absent if there are none. */
export interface Tied extends Compared {
  readonly others?: { readonly made?: number; readonly live: (whole: string) => string };
}

/** A figure's cell and format, and for each row of its table the difference from the add-in and what that is a part of. */
interface ListedFigure {
  readonly cell: string;
  readonly format: string;
  readonly gaps: readonly AuditGap[];
}

interface AuditGap {
  readonly size: string;
  readonly then: string;
  readonly now: string;
}

const DIFFERENCE = "0.0E+00";
const NONE = "not available";
const FAILED = "see above";

/** As many places as a column of the page has room for. */
export function formatOf(...sizes: (number | undefined)[]): string {
  const largest = Math.max(...sizes.map((size) => Math.abs(size ?? 0)));
  return largest < 1e4 ? "#,##0.000000" : largest < 1e8 ? "#,##0.00" : "#,##0";
}

function gap(one: string, other: string): PlanValue {
  return formula(`IF(COUNT(${one},${other})=2,${one}-${other},"")`);
}

function orNone(text: string): PlanValue {
  return formula(`IFERROR(${text},"${NONE}")`);
}

function ownFigure(status: string, text: string): PlanValue {
  return formula(`IF(${status}="OK",IFERROR(${text},"${NONE}"),"${FAILED}")`);
}

/** A table of six columns, of which `differences` are small and the others are figures in each row's own format. */
function addTable(
  section: Section,
  header: string[],
  formats: string[],
  differences: number[],
  cells: (table: PlacedTable) => PlanValue[][],
): PlacedTable {
  const table = section.grid(header, formats.length, cells);
  for (let column = 1; column < header.length; column++) {
    section.format({ range: table.column(column, -1, formats.length + 1), align: "right" });
    formats.forEach((format, row) =>
      section.format({
        range: table.cell(column, row),
        numberFormat: differences.includes(column) ? DIFFERENCE : format,
      }),
    );
  }
  return table;
}

export function listResults({ result }: ReportSheets, status: string, figures: readonly Compared[]): ListedFigure {
  const header = ["Figure", "This sheet", "Add-in then", "Difference", "Add-in now", "Difference"];
  const formats = figures.map(({ made }) => formatOf(made));
  const table = addTable(result, header, formats, [3, 5], ({ cell }) =>
    figures.map(({ figure, own, made, live }, row) => [
      figure.label,
      ownFigure(status, own),
      made ?? NONE,
      gap(cell(1, row), cell(2, row)),
      orNone(live),
      gap(cell(1, row), cell(4, row)),
    ]),
  );
  result.format({ range: table.column(1), style: "result" });
  result.note(
    "“This sheet” is from built-in formulas on the workings, which need no add-in. “Then” is when the sheet was made.",
  );
  const gaps = figures.map((_, row) => ({
    size: table.cell(1, row),
    then: table.cell(3, row),
    now: table.cell(5, row),
  }));
  return { cell: table.cell(1, 0), format: formats[0], gaps };
}

/** Adds what is rebuilt to the add-in's figure for the other rows, and sets that beside its figure for the whole block. */
export function listTie(
  { result }: ReportSheets,
  status: string,
  figures: readonly Tied[],
  others: string,
): ListedFigure {
  result.heading(`Tie to the whole, with ${others}`);
  const header = ["Figure", "This sheet", "Other rows", "Together", "Add-in", "Difference"];
  const formats = figures.map(({ made, others: rest }) => formatOf(made, rest?.made));
  const rowOf = (figure: AuditFigure): number => figures.findIndex((each) => each.figure === figure);
  const table = addTable(result, header, [...formats, ...formats], [5], ({ cell }) =>
    (["then", "now"] as const).flatMap((when, half) =>
      figures.map(({ figure, own, made, live, others: rest }, index): PlanValue[] => {
        const first = half * figures.length;
        const at = (column: number): string => cell(column, first + index);
        const whole = [when === "then" ? (made ?? NONE) : orNone(live), gap(at(3), at(4))];
        const label = `${figure.label}, ${when}`;
        const parts = figure.ratioOf?.map((part) => cell(3, first + rowOf(part)));
        if (parts) return [label, null, null, orNone(parts.join("/")), ...whole];
        const other = !rest ? 0 : when === "then" ? (rest.made ?? NONE) : orNone(rest.live(at(4)));
        const together = formula(`IF(COUNT(${at(1)},${at(2)})=2,${at(1)}+${at(2)},"${NONE}")`);
        return [label, ownFigure(status, own), other, together, ...whole];
      }),
    ),
  );
  result.note(
    "The other rows are the add-in’s: then, valued on their own; now, its whole less its figure for what is rebuilt.",
  );
  const { cell } = table;
  const count = figures.length;
  const latest = (row: number): string =>
    `IF(ISNUMBER(${cell(3, count + row)}),${cell(3, count + row)},${cell(3, row)})`;
  const gaps = figures.map((_, row) => ({ size: latest(row), then: cell(5, row), now: cell(5, count + row) }));
  return { cell: latest(count - 1), format: formats[count - 1], gaps };
}

/** The sentence at the top. It says that figures agree only if every one that can be compared does, and one can be. */
export function conclude(
  report: ReportSheets,
  status: string,
  subject: string,
  results: ListedFigure,
  tie?: ListedFigure & { subject: string },
): void {
  const gaps = [...results.gaps, ...(tie?.gaps ?? [])];
  const { workings } = report;
  workings.heading("Agreement with the add-in");
  const shares = gaps.map(
    ({ size, then, now }) => `ABS(IF(ISNUMBER(${now}),${now},N(${then})))/MAX(1,ABS(N(${size})))`,
  );
  const worst = workings.figure("Largest difference, as a share", `MAX(${shares.join(",")})`, DIFFERENCE);
  const headline = tie?.gaps[tie.gaps.length - 1] ?? gaps[0];
  const verdict =
    `IF(COUNT(${headline.then},${headline.now})=0,"The add-in has no figure to compare.",` +
    `IF(${worst}<1E-8,"The add-in agrees to 1 part in 100 million.","The add-in’s figures differ: see below."))`;
  const figure = ({ cell, format }: ListedFigure): string => `IF(ISNUMBER(${cell}),${shown(cell, format)},"${NONE}")`;
  const own = say`By this sheet’s formulas, ${quoted(subject)} is ${figure(results)}. `;
  const whole = tie ? `&${say`With the other rows, ${quoted(tie.subject)} is ${figure(tie)}. `}` : "";
  const length = subject.length + (tie ? tie.subject.length + 140 : 100);
  report.conclusion(`IF(${status}="OK",${own}${whole}&${verdict},${status}&".")`, length);
}
