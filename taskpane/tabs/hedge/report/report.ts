import { Refusal } from "../../../../src/core/refusal";
import type { SheetPlan } from "../../../../src/workbook/builder/plan";
import type { Life } from "../../../hooks";
import { formatFor, lifeCall, NUMBER_FORMATS, quoted, Report, type ReportContext, say, shown } from "../../../report";
import { HORIZONS, RATES, ratiosByAges, ratiosByHorizon, ratiosByInterest } from "../analyses/sweeps";
import { driftYearsOf, inMoney, parametersOf } from "../hedge";
import { BLANK, type Setup } from "../setup";
import type { Sized } from "../sizing";
import { listAssumptions, type Cells, type SideCells } from "./assumptions";
import { addAges, addHorizons, addRates } from "./sweeps";
import { addCashflows, addDrift, addProfit, addSimulation } from "./tables";

const { percent, whole } = NUMBER_FORMATS;

// A larger block's simulation would slow every recalculation of the workbook.
const MOST_SIMULATED_ROWS = 1000;

function amountOf({ amount, policies }: SideCells, product: string): string {
  return amount || `INDEX(${lifeCall("POLICY_TOTALS", policies, quoted(product))},3,2)`;
}

/** Lists the answer as sizeHedge finds it, and gives what turns LHR of the inputs as entered into the ratio. */
function listAnswer(report: Report, { annuities, assurances, call }: Cells, { sizing }: Sized): string {
  const money = formatFor([sizing.needed, sizing.held]);
  const isBlock = !assurances.amount;
  const paid = report.figure("Annuities a year", amountOf(annuities, "annuity"), formatFor([sizing.annuities.amount]));
  const scale = isBlock === Boolean(annuities.amount) ? `${isBlock ? "*" : "/"}${paid}` : "";
  const meaning = isBlock ? "times the assurances held" : "of cover per 1 a year of annuity";
  const ratio = report.figure("Hedge ratio", call("LHR") + scale, formatFor([sizing.ratio]), meaning);
  const held = report.figure("Cover held", amountOf(assurances, "assurance"), money);
  const needed = report.figure("Cover needed", `${ratio}*${isBlock ? held : paid}`, money);
  const gap = report.figure("Shortfall", `${needed}-${held}`, money, "a surplus if negative");
  const share = report.figure("Share of the risk hedged", `${held}/${needed}`, percent);
  const side = `IF(${gap}<0,"surplus","shortfall")`;
  report.conclusion(
    say`The cover held hedges ${shown(share, "0.0%")} of the annuities' longevity risk. A full hedge needs cover of ${shown(needed, money)}, so there is a ${side} of ${shown(`ABS(${gap})`, money)}.`,
  );
  return scale;
}

function listRebalancing(report: Report, errors: string, tolerance: string, years: number): void {
  const withinTolerance = `MAX(MAX(${errors}),-MIN(${errors}))<=${tolerance}`;
  const search = `IF(${withinTolerance},"after year ${years}",MATCH(TRUE,ABS(${errors})>${tolerance},0)-1)`;
  report.figure("Rebalance in year", search, whole, "when drift passes the tolerance");
}

/** An analysis that is beyond this hedge is left out of the report. */
function unlessRefused(error: unknown): null {
  if (error instanceof Refusal) return null;
  throw error;
}

/** The report: assumptions as cells, the answer and its analyses as live formulas, and their charts. */
export async function hedgeReport(
  life: Life,
  sized: Sized,
  setup: Setup,
  context: ReportContext,
  name?: string,
): Promise<SheetPlan> {
  const { hedge } = sized;
  // These are calculated only to learn how many rows their tables need.
  const cashflows = await life.part(0, 5).hedgeCashflows(...parametersOf(inMoney(hedge)));
  const byHorizon = await ratiosByHorizon(life.part(1, 5), sized);
  const byInterest = await ratiosByInterest(life.part(2, 5), sized);
  // No formula ages a block, nor spreads a single age over many lives.
  const sides = [hedge.annuities, hedge.assurances];
  const byAges = sides.every(({ contract }) => contract) && (await ratiosByAges(life.part(3, 5), sized));
  const runs = setup.runs || BLANK.runs;
  const simulation =
    sides.every(({ contract, policies }) => !contract && policies.values!.length <= MOST_SIMULATED_ROWS) &&
    (await life
      .part(4, 5)
      .hedgeSimulate(...parametersOf(hedge), runs)
      .catch(unlessRefused));

  const report = new Report("Hedge report", name ? `Natural hedge: ${name}` : "Natural hedge", context);
  const cells = listAssumptions(report, hedge);
  const tolerance = report.assumption("Tolerance for drift", setup.tolerance || BLANK.tolerance, percent);
  const scale = listAnswer(report, cells, sized);
  addProfit(report, cells, sized);
  const years = driftYearsOf(hedge, setup.driftYears || BLANK.driftYears);
  const errors = addDrift(report, cells, sized, years);
  listRebalancing(report, errors, tolerance, years);
  addCashflows(report, cells, cashflows);
  addHorizons(report, cells, { levels: HORIZONS, ratios: byHorizon }, scale);
  addRates(report, cells, { levels: RATES, ratios: byInterest }, scale);
  if (byAges) addAges(report, cells, byAges.x, byAges.series);
  if (simulation) addSimulation(report, cells, simulation, report.setting("Runs of random deaths", runs));
  return report.plan();
}
