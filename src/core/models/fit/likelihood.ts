// Fisher scoring on the Poisson log-likelihood Σ (deaths·ln μ − exposure·μ). Rates without exposures take least
// squares.
import { forceFromLogit, logitFromForce } from "../mortality-model";
import type { FittingData } from "./sample";

/** How a model's linear predictor gives a force. */
type Link = "log" | "logit";

/** Newton's method for a straight line through some cells: add the cells, then solve for the step. */
export class LineStep {
  intercept = 0;
  slope = 0;
  private weight = 0;
  private weightByX = 0;
  private weightBySquare = 0;
  private score = 0;
  private scoreByX = 0;

  constructor(
    private readonly sample: FittingData,
    private readonly link: Link,
  ) {}

  /** Adds a cell that lies at `x` along the line, where the model now gives `predictor`. */
  add(cell: number, x: number, predictor: number): void {
    const { deaths, exposures, isCounted } = this.sample;
    const exposure = exposures[cell];
    if (exposure === 0) return;
    let weight = 1;
    let score: number;
    if (!isCounted) {
      score = observedPredictor(deaths[cell], this.link) - predictor;
    } else if (this.link === "log") {
      weight = exposure * Math.exp(predictor);
      score = deaths[cell] - weight;
    } else {
      const force = forceFromLogit(predictor);
      const q = -Math.expm1(-force);
      weight = (exposure * q * q) / force;
      score = (deaths[cell] / force - exposure) * q;
    }
    this.weight += weight;
    this.weightByX += weight * x;
    this.weightBySquare += weight * x * x;
    this.score += score;
    this.scoreByX += score * x;
  }

  /** Steps in both intercept and slope, for an `x` no further than `reach` from 0. Returns the size of the step. */
  solve(reach: number): number {
    const centre = this.weightByX / this.weight;
    const spread = this.weightBySquare - centre * this.weightByX;
    // Where x does not vary, the cells say nothing of the slope.
    const slope = spread > 1e-12 * this.weightBySquare ? (this.scoreByX - centre * this.score) / spread : 0;
    return this.take(this.score / this.weight - centre * slope, slope, reach);
  }

  /** Steps in the slope alone. */
  solveSlope(reach: number): number {
    return this.take(0, this.weightBySquare > 0 ? this.scoreByX / this.weightBySquare : 0, reach);
  }

  private take(intercept: number, slope: number, reach: number): number {
    const size = Math.abs(intercept) + Math.abs(slope) * reach;
    // Far from the answer, a full step on an exponential overshoots.
    const share = this.sample.isCounted ? Math.min(1, 1 / size) : 1;
    this.intercept = share * intercept;
    this.slope = share * slope;
    this.weight = this.weightByX = this.weightBySquare = this.score = this.scoreByX = 0;
    return size;
  }
}

/** The predictor that gives a force. */
function observedPredictor(force: number, link: Link): number {
  return link === "log" ? Math.log(force) : logitFromForce(force);
}

/** A fit has converged once no step moves a predictor by more than this. */
export const SETTLED = 1e-11;

/** A predictor below this is on its way to minus infinity: no real force is under 1e-17. */
export const RUNAWAY = -40;
