import type { Work } from "../numerics/work";
import type { Policy } from "../policy/policy";
import type { Basis } from "./basis";
import { type Kind, legsOf } from "./engine/legs";
import { type Exposures, exposuresOf } from "./measures";
import { eachPolicy, emptyGradient, sinksOf, valueLeg } from "./value";

/** Present values by kind, premiums being negative, so that they add up to the value; and sensitivities as amounts. */
export type Summary = Record<Kind | keyof Pick<Exposures, "entropyP" | "durationC">, number>;

/** A summary for each group of policies. No group may be empty. Every figure is linear in the policies, so groups add up. */
export function* summariseGroups(groups: readonly (readonly Policy[])[], basis: Basis): Work<Summary[]> {
  const gradient = emptyGradient(basis);
  const summaries: Summary[] = [];
  let sums = { benefits: 0, expenses: 0, premiums: 0 };
  let done = 0;
  yield* eachPolicy(groups.flat(), (policy) => {
    const sinks = sinksOf(gradient, policy);
    for (const leg of legsOf(policy, basis)) sums[leg.kind] += policy.count * valueLeg(leg, policy, basis, {}, sinks);
    if (++done < groups[summaries.length].length) return;
    const { entropyP, durationC } = exposuresOf(gradient, basis);
    summaries.push({ ...sums, entropyP, durationC });
    for (const derivatives of [...gradient.mortality, gradient.interest]) derivatives.fill(0);
    [sums, done] = [{ benefits: 0, expenses: 0, premiums: 0 }, 0];
  });
  return summaries;
}
