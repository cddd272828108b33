import { toNumber } from "../../../src/tables/cells/cell";
import { refuse, Refusal } from "../../../src/core/refusal";
import { formatNumber, formatPercent } from "../../format";
import { column, onlyNumber, type Life } from "../../hooks";
import { parametersOf, type Hedge, type Side } from "./hedge";

export interface Totals {
  readonly lives: number;
  /** A year's annuities, or the sum assured after any retention. */
  readonly amount: number;
  readonly averageAge: number;
}

/** The answer: how much cover the annuities need, against what is held. */
export interface Sizing {
  readonly annuities: Totals;
  readonly assurances: Totals;
  /** For a block of assurances, the multiple of it that is needed. For a bare age, cover per 1 a year of annuity. */
  readonly ratio: number;
  /** What turns LHR of the inputs as entered into `ratio`. */
  readonly scale: number;
  readonly needed: number;
  readonly held: number;
  /** The share of the annuities' loss under the stress that the cover held repays. */
  readonly share: number;
}

async function totalsOf(life: Life, side: Side, product: "annuity" | "assurance"): Promise<Totals> {
  const { contract, policies, instead } = side;
  if (contract) return { lives: 1, amount: contract.amount, averageAge: toNumber(policies.values?.[0][0]) ?? NaN };
  const [lives, total, averageAge] = column(await life.policyTotals(instead ?? policies, product), "value");
  return { lives, amount: total, averageAge };
}

export async function sizeHedge(life: Life, hedge: Hedge): Promise<Sizing> {
  const result = await life.lhr(...parametersOf(hedge));
  if (result.length * result[0].length > 1) {
    throw new Refusal(
      'The inputs give several ratios, and this tab sizes one hedge; give each side one age or a block headed "age", ' +
        "with one rate or table for the rest.",
    );
  }
  const lhr = onlyNumber(result);
  if (lhr < 0) {
    refuse(
      "assurances",
      "they move the same way as the annuities, so no amount of them is a hedge; check each product.",
    );
  }
  const annuities = await totalsOf(life, hedge.annuities, "annuity");
  const assurances = await totalsOf(life, hedge.assurances, "assurance");
  const isBlock = !hedge.assurances.contract;
  if (isBlock && assurances.amount === 0) refuse("assurances", "they hold no cover on death; check their product.");
  if (annuities.amount === 0) refuse("annuities", "they hold no annuity in force; check their product.");

  // LHR is a multiple of the assurances as given, for the annuities as given, and a bare age is given as 1.
  const annuityUnits = hedge.annuities.contract?.amount ?? 1;
  const held = assurances.amount;
  const needed = lhr * annuityUnits * (isBlock ? held : 1);
  const scale = isBlock ? annuityUnits : annuityUnits / annuities.amount;
  return { annuities, assurances, ratio: lhr * scale, scale, needed, held, share: held / needed };
}

/** The stress, to stand in a sentence. */
function stressInWords({ stress, horizon }: Hedge): string {
  const over = horizon === null ? "" : ` over ${formatNumber(horizon)} ${horizon === 1 ? "year" : "years"}`;
  if (stress.kind === "table") return `the stress by age${over}`;
  const size = formatPercent(Math.abs(stress.rate));
  if (stress.kind === "level") return `a ${size} ${stress.rate < 0 ? "rise" : "fall"} in mortality${over}`;
  return `${size} a year ${stress.rate < 0 ? "less" : "more"} improvement than priced${over}`;
}

/** The answer in plain words. */
export function verdict(hedge: Hedge, { ratio, needed, held, share, annuities }: Sizing): string {
  const perUnit = `each 1 a year of annuity needs ${formatNumber(needed / annuities.amount)} of cover`;
  const multiple = !hedge.assurances.contract ? `, or ${formatNumber(ratio)} times the assurances held` : "";
  const need = `To offset ${stressInWords(hedge)}, ${perUnit}${multiple}.`;
  if (held === 0) return `${need} No cover is held.`;
  const gap = formatNumber(Math.abs(needed - held));
  return share < 1 ? `${need} The cover held is ${gap} short.` : `${need} The cover held has a surplus of ${gap}.`;
}

/** What every analysis of a sized hedge is given. */
export interface Sized {
  readonly hedge: Hedge;
  readonly sizing: Sizing;
}
