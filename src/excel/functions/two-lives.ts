import { valueJointContracts } from "../results/standard-contracts";
import { perform } from "../perform";

/**
 * The value of an annuity of 1 a year on two independent lives.
 * @customfunction JOINT_ANNUITY
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param age The first life's exact age now.
 * @param second_mortality The second life's mortality, in any form that mortality takes.
 * @param second_age The second life's exact age now.
 * @param status "joint" (default) pays while both live, "last" while either lives, and "reversionary" to the second life after the first has died.
 * @param timing "continuous" (default), "advance" or "arrears".
 * @param frequency Periods a year, such as 12. Default 1.
 * @param term Years of payment. Default: for life.
 * @example =LIFE.JOINT_ANNUITY(annuitants, LN(1.04), 68, assured, 65, "last", "advance")
 */
export async function jointAnnuity(
  mortality: unknown[][],
  interest: unknown[][],
  age: unknown[][],
  second_mortality: unknown[][],
  second_age: unknown[][],
  status?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  term?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const terms = { age, second_age, status, timing, frequency, term };
  return perform(() => valueJointContracts("annuity", [mortality, second_mortality], interest, terms), invocation);
}

/**
 * The value of 1 paid on the first or the second death of two independent lives.
 * @customfunction JOINT_ASSURANCE
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param age The first life's exact age now.
 * @param second_mortality The second life's mortality, in any form that mortality takes.
 * @param second_age The second life's exact age now.
 * @param status "joint" (default) pays on the first death, and "last" on the second.
 * @param timing "continuous" (default) pays at death; "arrears" pays at the end of the period of death.
 * @param frequency Periods a year, such as 12. Default 1.
 * @param term Years of cover. Default: for life.
 * @example =LIFE.JOINT_ASSURANCE(assured, LN(1.04), 45, assured, 42, "joint", "arrears")
 */
export async function jointAssurance(
  mortality: unknown[][],
  interest: unknown[][],
  age: unknown[][],
  second_mortality: unknown[][],
  second_age: unknown[][],
  status?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  term?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const terms = { age, second_age, status, timing, frequency, term };
  return perform(() => valueJointContracts("assurance", [mortality, second_mortality], interest, terms), invocation);
}
