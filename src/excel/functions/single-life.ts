import { valueContracts } from "../results/standard-contracts";
import { perform } from "../perform";

/**
 * The value of a life annuity of 1 a year.
 * @customfunction ANNUITY
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param age Exact age now; fractions are fine. Left out, it is the table's first age.
 * @param timing "continuous" (default), "advance" or "arrears".
 * @param frequency Periods a year, such as 12. Default 1.
 * @param term Years of payment after any deferral. Default: for life.
 * @param deferral Years before it starts. Default 0.
 * @param escalation Compound rise on each anniversary of the start, such as 3%. Default 0.
 * @param guarantee Years paid whether or not the life survives them, once it has reached the start. Default 0.
 * @example =LIFE.ANNUITY(annuitants, LN(1.06), 65, "advance")
 */
export async function annuity(
  mortality: unknown[][],
  interest: unknown[][],
  age?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  term?: unknown[][],
  deferral?: unknown[][],
  escalation?: unknown[][],
  guarantee?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const terms = { age, timing, frequency, term, deferral, escalation, guarantee };
  return perform(() => valueContracts("annuity", mortality, interest, terms), invocation);
}

/**
 * The value of 1 paid on death.
 * @customfunction ASSURANCE
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param age Exact age now; fractions are fine. Left out, it is the table's first age.
 * @param timing "continuous" (default) pays at death; "arrears" pays at the end of the period of death.
 * @param frequency Periods a year, such as 12. Default 1.
 * @param term Years of cover after any deferral. Default: for life.
 * @param deferral Years before it starts. Default 0.
 * @param escalation Compound rise on each anniversary of the start, such as 3%. Default 0.
 * @example =LIFE.ASSURANCE(assured, LN(1.06), 25, "arrears")
 */
export async function assurance(
  mortality: unknown[][],
  interest: unknown[][],
  age?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  term?: unknown[][],
  deferral?: unknown[][],
  escalation?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const terms = { age, timing, frequency, term, deferral, escalation };
  return perform(() => valueContracts("assurance", mortality, interest, terms), invocation);
}

/**
 * The value of 1 paid on death or at the end of the term, whichever comes first.
 * @customfunction ENDOWMENT
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param age Exact age now; fractions are fine.
 * @param term Years to maturity.
 * @param timing "continuous" (default) pays at death; "arrears" pays at the end of the period of death.
 * @param frequency Periods a year, such as 12. Default 1.
 * @example =LIFE.ENDOWMENT(assured, LN(1.04), 40, 20, "arrears")
 */
export async function endowment(
  mortality: unknown[][],
  interest: unknown[][],
  age: unknown[][],
  term: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => valueContracts("endowment", mortality, interest, { age, term, timing, frequency }), invocation);
}

/**
 * The value of 1 paid at the end of the term if the life survives it.
 * @customfunction PURE_ENDOWMENT
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param age Exact age now; fractions are fine.
 * @param term Years to maturity.
 * @example =LIFE.PURE_ENDOWMENT(assured, LN(1.04), 40, 20)
 */
export async function pureEndowment(
  mortality: unknown[][],
  interest: unknown[][],
  age: unknown[][],
  term: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => valueContracts("pure endowment", mortality, interest, { age, term }), invocation);
}
