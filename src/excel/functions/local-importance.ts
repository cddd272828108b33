import { missing, numberIn } from "../../tables/cells/arguments";
import { broadcast } from "../arguments/broadcast";
import { GOMPERTZ_BOUNDS, readStudy } from "../arguments/factor-study";
import { GOMPERTZ_FACTORS } from "../../core/importance/annuity-models";
import { finiteChangeEffects } from "../../core/importance/finite-change";
import { gompertzValue } from "../../core/importance/gompertz";
import { tornadoSwings } from "../../core/importance/tornado";
import { refuse, show } from "../../core/refusal";
import { perform } from "../perform";

/**
 * The continuous whole-life annuity of 1 a year when the force of mortality after t years is mu × exp((c − alpha) × t).
 * @customfunction GOMPERTZ_ANNUITY
 * @cancelable
 * @param mu The force of mortality now.
 * @param c The yearly rate at which the force rises with age.
 * @param alpha The yearly rate at which the force improves with time; below c.
 * @param delta The force of interest.
 * @example =LIFE.GOMPERTZ_ANNUITY(0.0055, 0.085, 0.01, 0.04)
 */
export async function gompertzAnnuity(
  mu: unknown[][],
  c: unknown[][],
  alpha: unknown[][],
  delta: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => broadcast({ mu, c, alpha, delta }, gompertzCell), invocation);
}

function gompertzCell(cells: Record<string, unknown>): number {
  const [mu, c, alpha, delta] = GOMPERTZ_FACTORS.map((name) =>
    cells[name] === undefined ? missing(name) : numberIn(cells[name], name, GOMPERTZ_BOUNDS[name]),
  );
  if (alpha >= c) {
    refuse(
      "alpha",
      `${show(alpha)} is not below c (${show(c)}), so mortality would not rise with age; keep α below c.`,
    );
  }
  if (mu === 0 && delta <= 0) refuse("mu", "the value diverges with no deaths and no discount; give a mu above 0.");
  return gompertzValue(mu, c - alpha, delta);
}

/**
 * The change from the base value when each factor alone goes to its low and to its high.
 * @customfunction TORNADO
 * @cancelable
 * @param factors A table of factor, low, base and high. Without mortality the factors are mu, c, alpha and delta; with it, any of mortality, slope, improvement, interest, escalation and lapse.
 * @param mortality Your block's mortality table. Leave it out to study the Gompertz annuity.
 * @param interest Your block's interest: a force, or terms beside rates with a header.
 * @param policies An age, or a table of policies with a header.
 * @example =LIFE.TORNADO(block_factors, annuitants, 0.04, annuity_book)
 */
export async function tornado(
  factors: unknown[][],
  mortality?: unknown[][],
  interest?: unknown[][],
  policies?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(function* () {
    const study = yield* readStudy(factors, mortality, interest, policies);
    const swings = yield* tornadoSwings(study.model, study.factors);
    return [["factor", "low", "high"], ...swings.map(({ factor, low, high }) => [factor, low, high])];
  }, invocation);
}

/**
 * Splits the change from base to high exactly into the effect of each factor and of each set of factors together.
 * @customfunction FINITE_CHANGE
 * @cancelable
 * @param factors A table of factor, low, base and high. Without mortality the factors are mu, c, alpha and delta; with it, any of mortality, slope, improvement, interest, escalation and lapse.
 * @param mortality Your block's mortality table. Leave it out to study the Gompertz annuity.
 * @param interest Your block's interest: a force, or terms beside rates with a header.
 * @param policies An age, or a table of policies with a header.
 * @example =LIFE.FINITE_CHANGE(gompertz_factors)
 */
export async function finiteChange(
  factors: unknown[][],
  mortality?: unknown[][],
  interest?: unknown[][],
  policies?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(function* () {
    const study = yield* readStudy(factors, mortality, interest, policies);
    const effects = yield* finiteChangeEffects(study.model, study.factors);
    return [
      ["factor", "main", "total", "interaction"],
      ...effects.factors.map(({ factor, main, total, interaction }) => [factor, main, total, interaction]),
      ...effects.sets.map((set) => [set.factors.join(" × "), "", "", set.effect]),
    ];
  }, invocation);
}
