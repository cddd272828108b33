import { yearCount } from "../../../core/basis/mortality";
import type { Hedge } from "../../../core/hedge/hedge";
import { interpretImprovement } from "../../../tables/mortality/improvement";
import type { ReportSheets } from "../../builder/report";
import type { PlacedTable } from "../../builder/section";
import { NEVER } from "../cells";
import { cellAt, type AuditInput, type AuditInputs, unchanged } from "../input";
import type { CashflowWindow } from "../projection/clock";
import type { Improving } from "../projection/context";
import type { AuditedValuation } from "../subject";
import { lookUp, UNTIL, warnOfCopies } from "./linked-rates";

/** A hedge's falls in mortality and its horizon, on the sheet. */
interface ListedStress {
  readonly window: CashflowWindow;
  improving(valuation: NonNullable<AuditedValuation["hedged"]>): Improving;
  /** That the cells which are not followed are as they were. */
  readonly conditions: readonly string[];
}

export function listStress(report: ReportSheets, inputs: AuditInputs, hedge: Hedge): ListedStress {
  const conditions: string[] = [];
  const cellsOf = (input?: AuditInput): ReturnType<typeof cellAt>[] =>
    input?.values.flatMap((cells, row) => cells.map((_, column) => cellAt(input, row, column))) ?? [];
  /** The cell of an argument that holds a number. Its other cells must not change. */
  const cellWith = (input: AuditInput | undefined, value?: number): string => {
    const cells = cellsOf(input);
    const source = cells.filter((cell) => cell.value === value).pop();
    conditions.push(...cells.flatMap((cell) => (cell === source ? [] : unchanged(cell))));
    return source?.link ?? String(value);
  };
  const { kind, rates } = interpretImprovement(inputs.improvement.values, { argument: "improvement" });
  const [ages, falls] = [Array.from(rates.ages), Array.from(rates.rates)];
  const table = ages.length > 1 ? listByAge(report, ages, falls) : undefined;
  const flat = cellWith(inputs.improvement, table ? undefined : falls[0]);
  const further = (age: string): string => (table ? lookUp(table, 2, age) : flat);
  const priced = cellWith(inputs.priced, hedge.priced);
  const horizon = cellWith(inputs.horizon, hedge.horizon);
  return {
    conditions,
    window: hedge.horizon === Infinity ? {} : { horizon: { formula: horizon, now: hedge.horizon } },
    improving({ side, basis }) {
      const isStressed = basis === "stressed";
      const isYearly = isStressed && kind === "improvement";
      return {
        yearly: (age) => (isYearly ? `(${priced}+${further(age)})` : priced),
        level: isStressed && kind === "level" ? further : undefined,
        steps: isStressed && table ? { ages, until: (age) => lookUp(table, UNTIL, age) } : undefined,
        // Only a table that never ends stops improving, and then where the add-in's does.
        lastYear(index) {
          const { forces, stopsAt } = hedge[side].given.tables[index];
          if (forces[forces.length - 1] === Infinity || stopsAt !== undefined) return undefined;
          const isImproved = isYearly || hedge.priced !== 0;
          if (!isImproved && (kind === "level" || table)) conditions.push(`${priced}=0`);
          return yearCount(hedge[side][isImproved ? basis : "stressed"].tables[index]);
        },
      };
    },
  };
}

function listByAge(report: ReportSheets, ages: readonly number[], falls: readonly number[]): PlacedTable {
  const title = "The stress by age";
  warnOfCopies(report, title, falls);
  // The first rate also holds at younger ages.
  return report.appendix.grid(title, ["From age", UNTIL, "Fall in q"], ages.length, () =>
    ages.map((age, step) => [step === 0 ? 0 : age, ages[step + 1] ?? NEVER, falls[step]]),
  );
}
