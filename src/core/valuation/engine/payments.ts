// A step's money as a sum over times: its dates, or for a flow the nodes of composite Gauss-Legendre quadrature.
import { gaussLegendre } from "../../numerics/quadrature";
import type { Step } from "./step";

// A flow is summed as payments at these nodes. That is exact to rounding while force × length stays within 2.
const { nodes, weights } = gaussLegendre(8);

// Past this many equal panels, they widen in proportion instead: a large force has died away after the first few.
const MOST_EQUAL_PANELS = 32;

function totalForce(step: Step): number {
  return Math.min(Number.MAX_VALUE, step.mortality + step.lapse + step.spouseMortality + Math.abs(step.interest));
}

/** The ratio of each widening panel's end to its start; 1 where they are equal. Growth must stay resolved throughout. */
function widening(step: Step): number {
  if (totalForce(step) * step.length < 2 * MOST_EQUAL_PANELS) return 1;
  const growth = Math.min(Math.log(Number.MAX_VALUE), -step.interest * step.length);
  return 1 + 2 / Math.max(5, growth);
}

function panelCount(step: Step, ratio: number): number {
  if (ratio === 1) return Math.floor((totalForce(step) * step.length) / 2) + 1;
  return Math.ceil((Math.log(totalForce(step)) + Math.log(step.length / 2)) / Math.log(ratio)) + 1;
}

/** How long after the step's start a panel begins. */
function panelStart(step: Step, panel: number): number {
  if (panel === 0) return 0;
  const ratio = widening(step);
  const count = panelCount(step, ratio);
  return step.length * (ratio === 1 ? panel / count : ratio ** (panel - count));
}

/** The number of payments that a step's money can be summed over, whether it flows or falls on dates. */
export function paymentCount(step: Step): number {
  return step.flows ? nodes.length * panelCount(step, widening(step)) : step.dates;
}

/** How long after the step's start a payment falls. */
export function paymentTime(step: Step, index: number): number {
  if (!step.flows) return step.offset + index * step.period;
  const panel = Math.floor(index / nodes.length);
  const start = panelStart(step, panel);
  return start + nodes[index % nodes.length] * (panelStart(step, panel + 1) - start);
}

/** A payment as a multiple of the step's level. */
export function paymentWeight(step: Step, index: number): number {
  if (!step.flows) return 1;
  const panel = Math.floor(index / nodes.length);
  return weights[index % nodes.length] * (panelStart(step, panel + 1) - panelStart(step, panel));
}
