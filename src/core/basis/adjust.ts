// A percentage of a table with an age rating: q′(x) = min(1, multiplier × q(x + shift)).
import { indices, TIME_TOLERANCE, stepAt } from "../numerics/steps";
import { refuse, show } from "../refusal";
import { flatImprovement, lighten } from "./improve";
import { type Mortality, yearCount } from "./mortality";
import { shiftSelection } from "./selection";

/** The adjusted table. A closing q of 1 stays. */
export function adjust(mortality: Mortality, multiplier: number, shift: number): Mortality {
  const scaled = lighten(mortality, flatImprovement(1 - multiplier));
  if (shift === 0) return scaled;
  const selection = mortality.selection && shiftSelection(mortality.selection, shift);
  if (mortality.ageless === "constant") return { ...scaled, selection };
  if (mortality.ageless) refuse("age_shift", "the table has no ages to shift; give each rate's age.", "no-ages");
  const shifted = Array.from(mortality.ages, (age) => Number((age - shift).toFixed(12)));
  // No age is below 0. A whole shift cuts the step that holds 0, and a fractional one drops it to keep the steps even.
  const first = Number.isInteger(shift) ? stepAt(shifted, 0) : shifted.findIndex((age) => age > -TIME_TOLERANCE);
  if (first < 0 || shifted[shifted.length - 1] < 0) {
    refuse("age_shift", `a shift of ${show(shift)} years goes past the table's last age; use a smaller one.`);
  }
  const steps = indices(shifted.length).slice(first);
  return {
    ...mortality,
    selection,
    ages: steps.map((step) => Math.max(0, shifted[step])),
    forces: indices(yearCount(mortality)).flatMap((year) =>
      steps.map((step) => scaled.forces[year * shifted.length + step]),
    ),
    stopsAt: mortality.stopsAt === undefined ? undefined : mortality.stopsAt - shift,
  };
}
