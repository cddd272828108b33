// A model's μ(x, t) at all ages: its own where it was fitted, and logit μ = a(t) + b(t)·x beyond (Kannisto).
import { FITTING_YEARS, fitKannisto, type Kannisto, kannistoForce } from "../basis/kannisto";
import type { Mortality } from "../basis/mortality";
import { OLD_AGE, stepLength } from "../basis/table-end";
import { refuse, show } from "../refusal";
import { type ForceAtAge, latestIndices, type StochasticMortality, yearlyAges } from "./mortality-model";
import { indexPaths, levelsIn } from "./paths";

// A trend that rises for decades would overflow. At this force all but 1 in 22,000 die within the year.
const GREATEST_FORCE = 10;

/** A model's forces, one calendar year at a time. The last force goes on for ever. */
export class Surface {
  /** The age at which each step starts. */
  readonly ages: readonly number[];
  /** The steps that the model itself gives a force for. */
  readonly modelled: number;
  private readonly forces: readonly ForceAtAge[];
  /** The middles of the last modelled steps, which the law is fitted to. */
  private readonly fittingAges: readonly number[];
  private readonly fittingForces: number[];
  private law: Kannisto | undefined;
  private isLawFitted = false;
  private levels: ArrayLike<number>;
  private spread = 0;

  constructor(private readonly model: StochasticMortality) {
    const own = model.ages;
    this.forces = own.map((age) => model.atAge(age)!);
    const end = own[own.length - 1] + stepLength(own, own.length - 1);
    this.ages = [...own, ...yearlyAges(end, 0)];
    this.modelled = own.length;
    const fitted = Math.max(2, own.filter((age) => age >= end - FITTING_YEARS).length);
    this.fittingAges = own.map((age, step) => age + stepLength(own, step) / 2).slice(-fitted);
    this.fittingForces = this.fittingAges.map(() => NaN);
    this.levels = latestIndices(model);
    if (own.length > 1 && end <= OLD_AGE && !this.fitLaw()) {
      refuse(
        model.argument,
        `its rates do not rise towards its last age, ${show(own[own.length - 1])}, so they cannot be extended to old ages; ` +
          "fit the model to older ages too.",
      );
    }
  }

  /** Moves to the year with these indices. `spread` adds that many one-year deviations to each age's own predictor. */
  moveTo(levels: ArrayLike<number>, spread = 0): void {
    this.levels = levels;
    this.spread = spread;
    this.isLawFitted = false;
  }

  forceAt(step: number): number {
    if (step < this.modelled) return Math.min(GREATEST_FORCE, this.modelledForce(step));
    const law = this.isLawFitted ? this.law : this.fitLaw();
    // A year in which the oldest rates do not rise has no law, and its last rate goes on.
    const force = law ? kannistoForce(law, this.ages[step]) : NaN;
    return force >= 0 && force < Infinity ? force : this.forceAt(this.modelled - 1);
  }

  /** The present year's table, from a step on. */
  periodTable(firstStep: number): Mortality {
    const ages = this.ages.slice(firstStep);
    return { ages, forces: ages.map((_, step) => this.forceAt(firstStep + step)), argument: this.model.argument };
  }

  /** The generational table along the drift, from the year after the model's last. */
  centralTable(): Mortality {
    const paths = indexPaths(this.model, this.yearsToRunOff(this.ages[0]));
    const forces = paths[0].flatMap((_, year) => {
      this.moveTo(levelsIn(paths, year));
      return this.ages.map((_, step) => this.forceAt(step));
    });
    return { ages: this.ages, forces, argument: this.model.argument };
  }

  /** The years until a life of this age is past the last age, and all but surely dead. */
  yearsToRunOff(age: number): number {
    return Math.ceil(Math.max(0, this.ages[this.ages.length - 1] - age)) + 10;
  }

  private modelledForce(step: number): number {
    return this.forces[step](this.levels, this.spread);
  }

  private fitLaw(): Kannisto | undefined {
    const { fittingAges, fittingForces } = this;
    const firstStep = this.modelled - fittingAges.length;
    for (let at = 0; at < fittingAges.length; at++) fittingForces[at] = this.modelledForce(firstStep + at);
    this.isLawFitted = true;
    return (this.law = fitKannisto(fittingAges, fittingForces));
  }
}
