import { type Holding, type Sizing, sizingOf } from "../../../src/core/hedge/sizing";
import { Refusal } from "../../../src/core/refusal";
import type { Totals } from "../../../src/core/valuation/totals";
import { toNumber } from "../../../src/tables/cells/cell";
import { formatNumber, formatPercent } from "../../format";
import { numberIn, onlyNumber, type CallArgument, type LifeCaller } from "../../hooks";
import { parametersOf, type HedgeInputs, type SideInputs } from "./hedge";

export async function totalsOf(life: LifeCaller, block: CallArgument, product?: string): Promise<Totals> {
  const { records } = await life.policyTotals(block, product);
  const figure = (wanted: (typeof records)[number]["measure"]): number =>
    numberIn(records.find(({ measure }) => measure === wanted)?.value);
  return { lives: figure("lives"), amount: figure("amount"), averageAge: figure("average_age") };
}

async function holdingOf(life: LifeCaller, side: SideInputs, product: "annuity" | "assurance"): Promise<Holding> {
  const { contract, policies, instead } = side;
  if (!contract) return { ...(await totalsOf(life, instead ?? policies, product)), isUnit: false };
  return { lives: 1, amount: contract.amount, averageAge: toNumber(policies.values?.[0][0]) ?? NaN, isUnit: true };
}

export async function sizeHedge(life: LifeCaller, hedge: HedgeInputs): Promise<Sizing> {
  const result = await life.lhr(...parametersOf(hedge));
  if (result.length * result[0].length > 1) {
    throw new Refusal(
      'The inputs give several ratios, and this tab sizes one hedge; give each side one age or a block headed "age", ' +
        "with one rate or table for the rest.",
    );
  }
  return sizingOf(onlyNumber(result), {
    annuities: await holdingOf(life, hedge.annuities, "annuity"),
    assurances: await holdingOf(life, hedge.assurances, "assurance"),
  });
}

/** The stress, to stand in a sentence. */
export function stressInWords({ stress, horizon }: HedgeInputs): string {
  const over = horizon === null ? "" : ` over ${formatNumber(horizon)} ${horizon === 1 ? "year" : "years"}`;
  if (stress.kind === "table") return `the stress by age${over}`;
  const size = formatPercent(Math.abs(stress.rate));
  if (stress.kind === "level") return `a ${size} ${stress.rate < 0 ? "rise" : "fall"} in mortality${over}`;
  return `${size} a year ${stress.rate < 0 ? "less" : "more"} improvement than priced${over}`;
}

/** The answer in plain words. */
export function verdict(hedge: HedgeInputs, { ratio, needed, held, share, annuities }: Sizing): string {
  const perUnit = `each 1 a year of annuity needs ${formatNumber(needed / annuities.amount)} of cover`;
  const multiple = !hedge.assurances.contract ? `, or ${formatNumber(ratio)} times the assurances held` : "";
  const need = `To offset ${stressInWords(hedge)}, ${perUnit}${multiple}.`;
  if (held === 0) return `${need} No cover is held.`;
  const gap = formatNumber(Math.abs(needed - held));
  return share < 1 ? `${need} The cover held is ${gap} short.` : `${need} The cover held has a surplus of ${gap}.`;
}

/** What every analysis of a sized hedge is given. */
export interface Sized {
  readonly hedge: HedgeInputs;
  readonly sizing: Sizing;
}
