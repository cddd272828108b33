// What the report's tables hold now, which settles how many rows they need and which of them can be had.
import { Refusal } from "../../../../src/core/refusal";
import type { LifeCaller, RangeInput, Records, ResultCells, ResultTable } from "../../../hooks";
import { fingerprint } from "../../../hooks/fingerprint";
import { type CapitalResult, hedgeCapitalOf } from "../analyses/capital";
import { interestRiskOf, type InterestRisk } from "../analyses/swaps";
import { ratiosByAges, ratiosByHorizon, ratiosByInterest } from "../analyses/sweeps";
import { inMoney, parametersOf } from "../hedge";
import { backtestOf, type BacktestResult, type Past } from "../history";
import type { Sized } from "../sizing";

// A larger block's simulation would slow every recalculation of the workbook.
const MOST_SIMULATED_ROWS = 1000;

/** A sized hedge, with the further ranges that its analyses read. */
export interface HedgeSubject extends Sized {
  readonly past: Past;
  readonly maturities: RangeInput;
}

/** Text in place of a finding says why there is none. */
export interface HedgeFindings {
  readonly backtest: BacktestResult | string;
  readonly capital: CapitalResult | string;
  readonly interest: InterestRisk | string;
  readonly cashflows: ResultCells;
  readonly byHorizon: number[];
  readonly byInterest: number[];
  readonly byAges?: Awaited<ReturnType<typeof ratiosByAges>>;
  readonly simulation?: ResultTable<Records["hedgeSimulate"]> | string;
}

/** An analysis that is beyond this hedge, or whose fields are wrong, is left out of the report. */
async function orReason<Value>(work: () => Promise<Value>, fields: unknown = null): Promise<Value | string> {
  const { ranges, invalid } = fingerprint(fields);
  const unread = ranges.find(({ status, optional }) => status !== "ready" && !(status === "empty" && optional));
  if (unread) return unread.problem ?? `No ${unread.expected} was given.`;
  if (invalid) return "One of its numbers is mistyped.";
  return work().catch((error) => (error instanceof Refusal ? error.message : Promise.reject(error)));
}

export async function findingsOf(life: LifeCaller, subject: HedgeSubject, runs: number): Promise<HedgeFindings> {
  const { hedge, sizing, past, maturities } = subject;
  let parts = 0;
  const next = (): LifeCaller => life.part(parts++, 7);
  // No formula ages a block, nor spreads a single age over many lives.
  const sides = [hedge.annuities, hedge.assurances];
  const areAges = sides.every(({ contract }) => contract);
  const areSmall = sides.every(({ contract, policies }) => !contract && policies.values!.length <= MOST_SIMULATED_ROWS);
  return {
    backtest: await orReason(() => backtestOf(next(), hedge, past), past),
    capital: await orReason(() => hedgeCapitalOf(next(), { hedge, sizing })),
    interest: await orReason(() => interestRiskOf(next(), hedge, maturities), maturities),
    cashflows: await next().hedgeCashflows(...parametersOf(inMoney(hedge))),
    byHorizon: await ratiosByHorizon(next(), subject),
    byInterest: await ratiosByInterest(next(), subject),
    byAges: areAges ? await ratiosByAges(next(), subject) : undefined,
    simulation: areSmall ? await orReason(() => next().hedgeSimulate(...parametersOf(hedge), runs)) : undefined,
  };
}
