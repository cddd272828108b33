import type { Curve } from "../../core/basis/curve";
import { flatImprovement } from "../../core/basis/improve";
import { type Mortality, yearCount } from "../../core/basis/mortality";
import { type SideBases, basesOf, type BySide, type Hedge, type RowsBySide, type Stress } from "../../core/hedge/hedge";
import { LIMITS } from "../../core/limits";
import { indices } from "../../core/numerics/steps";
import { part, type Work } from "../../core/numerics/work";
import { refuse } from "../../core/refusal";
import { type Bounds, isOmitted, numberIn, RATE, singleCell } from "../../tables/cells/arguments";
import { readBreaks } from "./breaks";
import { READING_SHARE } from "../perform";
import { broadcast } from "./broadcast";
import { headerKey } from "../../tables/cells/cell";
import type { Grid, OptionalGrid, ResultCell } from "../../tables/cells/grid";
import { readStress } from "../../tables/mortality/improvement";
import { readCurve, readCurves } from "../../tables/interest/interest";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { type PolicyTable, isBlock, type PolicyRules, readingBlock, readBlocks } from "../../tables/policies/policies";

/** The arguments that the hedge functions share, in the order of `HEDGE_ARGUMENTS`. */
interface HedgeGrids {
  annuity_mortality: Grid;
  annuities: Grid;
  assurance_mortality: Grid;
  assurances: Grid;
  interest: Grid;
  improvement: OptionalGrid;
  priced: OptionalGrid;
  horizon: OptionalGrid;
  assurance_interest: OptionalGrid;
}

export const HEDGE_ARGUMENTS = [
  "annuity_mortality",
  "annuities",
  "assurance_mortality",
  "assurances",
  "interest",
  "improvement",
  "priced",
  "horizon",
  "assurance_interest",
] as const satisfies (keyof HedgeGrids)[];

/** Excel needs each function to declare all nine, so each passes on its own `arguments` rather than list them again. */
function gridsIn(passed: ArrayLike<OptionalGrid>, first = 0): HedgeGrids {
  return Object.fromEntries(
    HEDGE_ARGUMENTS.map((name, index) => [name, passed[first + index]]),
  ) as unknown as HedgeGrids;
}

/** How each side is read. A bare age is the paper's contract: 1 a year in advance, or 1 at the end of the year of death. */
export const SIDE_RULES: BySide<PolicyRules> = {
  annuities: { needsTiming: true, bareAge: { timing: "advance" } },
  assurances: { needsTiming: true, product: "assurance", bareAge: { timing: "arrears" } },
};

export const USUAL_IMPROVEMENT = 0.01;

/** One hedge, where nothing broadcasts. The shared arguments start at `first`. */
export function* readHedge(
  passed: ArrayLike<OptionalGrid>,
  first = 0,
): Work<{ hedge: Hedge; blocks: BySide<PolicyTable> }> {
  const grids = gridsIn(passed, first);
  const setting = new Setting(grids);
  const blocks = {
    annuities: yield* part(
      readingBlock(grids.annuities, setting.tables.annuities, "annuities", SIDE_RULES.annuities),
      0,
      2,
    ),
    assurances: yield* part(
      readingBlock(grids.assurances, setting.tables.assurances, "assurances", SIDE_RULES.assurances),
      1,
      2,
    ),
  };
  const hedge = setting.hedge(blocks, {
    interest: readCurve(grids.interest, "interest"),
    assurance_interest: isOmitted(grids.assurance_interest)
      ? undefined
      : readCurve(grids.assurance_interest, "assurance_interest"),
    improvement: singleCell(setting.flatRates, "improvement"),
    priced: singleCell(grids.priced, "priced"),
    horizon: singleCell(grids.horizon, "horizon"),
  });
  return { hedge, blocks };
}

export function* rowsOf({ annuities, assurances }: BySide<PolicyTable>): Work<RowsBySide> {
  return { annuities: yield* annuities.each(), assurances: yield* assurances.each() };
}

/** One number for each age, rate and horizon, which broadcast. */
export function* forEachHedge(
  passed: ArrayLike<OptionalGrid>,
  evaluate: (hedge: Hedge) => Work<number>,
): Work<ResultCell[][]> {
  const grids = gridsIn(passed);
  const setting = new Setting(grids);
  const spread = {
    annuities: yield* part(
      readBlocks(grids.annuities, setting.tables.annuities, "annuities", SIDE_RULES.annuities),
      0,
      2 / READING_SHARE,
    ),
    assurances: yield* part(
      readBlocks(grids.assurances, setting.tables.assurances, "assurances", SIDE_RULES.assurances),
      1,
      2 / READING_SHARE,
    ),
    interest: readCurves(grids.interest, "interest"),
    assurance_interest: isOmitted(grids.assurance_interest)
      ? [[undefined]]
      : readCurves(grids.assurance_interest, "assurance_interest"),
    improvement: setting.flatRates,
    priced: grids.priced,
    horizon: grids.horizon,
  };
  return yield* broadcast(spread, (cells) =>
    evaluate(setting.hedge({ annuities: cells.annuities(), assurances: cells.assurances() }, cells)),
  );
}

/** The actual improvements of HEDGE_PROFIT. */
export function readActualRates(actual: OptionalGrid): number[] {
  if (isOmitted(actual)) return indices(7).map((halves) => halves / 200);
  return numbersIn(actual, "actual", RATE);
}

/** The multiples of HEDGE_CAPITAL; undefined if they are left to the ratio. */
export function readMultiples(multiples: OptionalGrid): number[] | undefined {
  return isOmitted(multiples) ? undefined : numbersIn(multiples, "multiples", { least: 0 });
}

/** The maturities of HEDGE_SWAPS, ascending. A blank cell is no maturity. */
export function readMaturities(maturities: OptionalGrid): number[] {
  const listed = readBreaks(maturities, "maturities").map((years) =>
    numberIn(years, "maturities", { least: 1, whole: true, hint: "since the swaps pay once a year" }),
  );
  return listed.length === 0 ? [2, 5, 10, 20, 30, 50] : [...new Set(listed)].sort((a, b) => a - b);
}

function numbersIn(grid: Grid, argument: string, bounds: Bounds): number[] {
  const cells = grid.flat();
  if (cells.length > LIMITS.gridSteps) refuse(argument, `it has over ${LIMITS.gridSteps} cells; select fewer.`);
  return cells.map((cell) => numberIn(cell, argument, bounds));
}

interface GivenHedge {
  interest: Curve;
  assurance_interest: unknown;
  improvement: unknown;
  priced: unknown;
  horizon: unknown;
}

/** The mortality of both sides, which every cell of a result shares. */
class Setting {
  readonly tables: BySide<Mortality[]>;
  /** The argument `improvement`, unless it is a headed table. */
  readonly flatRates: OptionalGrid;
  private readonly stress?: Stress;
  /** Improving a table costs far more than valuing one life on it, and neighbouring cells mostly share their rates. */
  private latest?: { priced: number; further: number } & BySide<SideBases>;

  constructor({ annuity_mortality, assurance_mortality, improvement }: HedgeGrids) {
    this.tables = {
      annuities: readMortalityTables(annuity_mortality, "annuity_mortality"),
      assurances: readMortalityTables(assurance_mortality, "assurance_mortality"),
    };
    if (improvement && isHeaded(improvement)) this.stress = readStress(improvement, "improvement");
    else this.flatRates = improvement;
  }

  hedge(blocks: BySide<PolicyTable>, cells: GivenHedge): Hedge {
    const priced = this.pricedIn(cells.priced);
    const further = this.stress ? 0 : furtherIn(cells.improvement);
    if (this.latest?.priced !== priced || this.latest.further !== further) {
      const stress = this.stress ?? { kind: "improvement", rates: flatImprovement(further) };
      checkStress(stress, priced);
      const bases = (tables: Mortality[]): SideBases => basesOf({ tables, curve: cells.interest }, priced, stress);
      this.latest = {
        priced,
        further,
        annuities: bases(this.tables.annuities),
        assurances: bases(this.tables.assurances),
      };
    }
    const assuranceCurve = (cells.assurance_interest as Curve | null | undefined) ?? cells.interest;
    return {
      annuities: { policies: blocks.annuities.policies, ...onCurve(this.latest.annuities, cells.interest) },
      assurances: { policies: blocks.assurances.policies, ...onCurve(this.latest.assurances, assuranceCurve) },
      priced,
      horizon: horizonIn(cells.horizon),
    };
  }

  private pricedIn(cell: unknown): number {
    const priced = cell === undefined ? 0 : numberIn(cell, "priced", RATE);
    const generational = [...this.tables.annuities, ...this.tables.assurances].find((table) => yearCount(table) > 1);
    if (priced === 0 || !generational) return priced;
    return refuse("priced", `${generational.argument} is generational and has its own improvement; set priced to 0.`);
  }
}

function isHeaded(grid: Grid): boolean {
  return isBlock(grid) || (grid[0].length > 1 && grid[0].some((cell) => /^(level|improvement)/.test(headerKey(cell))));
}

function onCurve({ given, priced, stressed }: SideBases, curve: Curve): SideBases {
  return { given: { ...given, curve }, priced: { ...priced, curve }, stressed: { ...stressed, curve } };
}

function furtherIn(cell: unknown): number {
  return cell === undefined ? USUAL_IMPROVEMENT : numberIn(cell, "improvement", RATE);
}

function checkStress({ kind, rates }: Stress, priced: number): void {
  const all = Array.from(rates.rates);
  if (all.every((rate) => rate === 0)) {
    refuse("improvement", "it is 0, so there is nothing to hedge; enter the further improvement, such as 1%.");
  }
  if (kind === "improvement" && all.some((rate) => priced + rate >= 1)) {
    refuse("improvement", "with priced it comes to 100% a year or more; rates are decimals, so write 1% or 0.01.");
  }
}

function horizonIn(cell: unknown): number {
  if (cell === undefined || ["all", "life"].includes(headerKey(cell))) return Infinity;
  return numberIn(cell, "horizon", { above: 0, most: LIMITS.years, hint: 'or "all" to count every year' });
}
