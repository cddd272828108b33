// The forces in Thiele's equation as step functions of time (docs/method.md, "One valuation and its gradient").
import type { Curve } from "../../basis/curve";
import { forceFromQ } from "../../basis/mortality";
import { TIME_TOLERANCE, stepAt } from "../../numerics/steps";
import type { Policy } from "../../policy/policy";
import type { Basis } from "../basis";
import { type Decrements, decrementsOf } from "./decrements";
import { AgeingLife } from "./life";
import type { Step } from "./step";

/**
 * The one place that cuts a policy's future where a force changes: on birthdays, on the anniversaries of the valuation
 * date and of the policy, and at the curve's terms. Values, variances and simulations all walk on it, into steps that
 * they own, and add only the cuts that their money needs.
 */
export class Forces {
  readonly life: AgeingLife;
  readonly spouse: AgeingLife | undefined;
  /** A caller clears these once a life no longer matters, and its force then neither acts nor cuts. */
  followsLife = true;
  followsSpouse: boolean;
  /** When any of the forces last written next changes; Infinity if none ever does. */
  nextChange = 0;
  /** Whether the spouse's table closes at the step last written. */
  spouseCloses = false;
  private readonly curve: Curve;
  private curveCell: number;
  private readonly decrements: Decrements | undefined;
  private readonly lapse: number = 0;
  private policyYear = 0;

  constructor(policy: Policy, basis: Basis, time: number, withSpouse: boolean) {
    this.life = new AgeingLife(basis.tables[policy.table], policy.age, time);
    this.spouse = withSpouse ? new AgeingLife(basis.tables[policy.spouseTable], policy.spouseAge, time) : undefined;
    this.followsSpouse = withSpouse;
    this.curve = basis.curve;
    this.curveCell = stepAt(basis.curve.terms, time);
    this.decrements = decrementsOf(policy, basis);
    this.lapse = policy.lapse === 0 ? 0 : forceFromQ(policy.lapse);
  }

  /** Gives a step the forces that act from its `time`, which must never go back. A closing force is written as none. */
  write(step: Step): void {
    const { life, spouse } = this;
    const { time } = step;
    const { terms, forces } = this.curve;
    let { curveCell } = this;
    while (curveCell + 1 < terms.length && terms[curveCell + 1] <= time + TIME_TOLERANCE) curveCell++;
    let change = curveCell + 1 < terms.length ? terms[curveCell + 1] : Infinity;
    step.curveCell = this.curveCell = curveCell;
    step.interest = forces[curveCell];

    let isExposed = this.followsLife;
    if (isExposed) {
      if (life.nextChange <= time + TIME_TOLERANCE) life.moveTo(time);
      if (life.nextChange < change) change = life.nextChange;
      isExposed = life.force !== Infinity;
    }
    step.closes = this.followsLife && !isExposed;
    step.cell = isExposed ? life.cell : -1;
    step.mortality = isExposed ? life.force : 0;
    step.lapse = isExposed ? this.lapse : 0;
    step.loading = 1;
    step.mortalityDrift = 0;

    let hasSpouse = this.followsSpouse;
    if (hasSpouse) {
      if (spouse!.nextChange <= time + TIME_TOLERANCE) spouse!.moveTo(time);
      if (spouse!.nextChange < change) change = spouse!.nextChange;
      hasSpouse = spouse!.force !== Infinity;
    }
    this.spouseCloses = this.followsSpouse && !hasSpouse;
    step.spouseCell = hasSpouse ? spouse!.cell : -1;
    step.spouseMortality = hasSpouse ? spouse!.force : 0;
    this.nextChange = change;
    if (isExposed && this.decrements) this.load(step, this.decrements);
  }

  private load(step: Step, { origin, loadings, lapses, drifts }: Decrements): void {
    const last = loadings.length - 1;
    while (this.policyYear < last && origin + this.policyYear + 1 <= step.time + TIME_TOLERANCE) this.policyYear++;
    const year = this.policyYear;
    step.loading = loadings[year];
    step.mortalityDrift = step.mortality * drifts[year];
    step.mortality *= loadings[year];
    step.lapse = lapses[year];
    if (year < last) this.nextChange = Math.min(this.nextChange, origin + year + 1);
  }
}
