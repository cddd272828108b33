// The textbook assumptions for fractional ages. Within a step, l(x + t) is a straight line under a uniform distribution
// of deaths, 1 / l(x + t) under Balducci's assumption, and ln l(x + t) under a constant force.
import { indices, TIME_TOLERANCE } from "../numerics/steps";
import { refuse, show } from "../refusal";
import { evenAges, requireRoom } from "./even-steps";
import { type Mortality, yearCount } from "./mortality";
import { needsOpenMark, stepLength } from "./table-end";

/** How deaths fall within a step of age. */
type Assumption = "udd" | "balducci" | "constant";

/** The table on `perYear` steps a year, with the same survival to each of its own ages. */
export function subdivide(mortality: Mortality, perYear: number, assumption: Assumption): Mortality {
  const { ages, argument } = mortality;
  if (mortality.ageless === "constant" && assumption !== "constant") {
    refuse(argument, "one force for all ages has no years to subdivide; give ages beside the rates.");
  }
  const counts = indices(ages.length).map((step) => {
    const count = stepLength(ages, step) * perYear;
    if (Math.round(count) > 0 && Math.abs(count - Math.round(count)) < TIME_TOLERANCE * perYear)
      return Math.round(count);
    return refuse(
      "steps",
      `the step at age ${show(ages[step])} does not divide into ${perYear} a year; choose a multiple of the table's own steps.`,
    );
  });
  const last = ages.length - 1;
  // An open age group ("85+") has no end to spread its deaths up to.
  if (needsOpenMark(mortality)) counts[last] = 0;
  // The last force goes on for ever as it was, so it gets a step of its own.
  const hasTail = mortality.stopsAt === undefined && mortality.forces[last] < Infinity;
  const total = counts.reduce((sum, count) => sum + count, Number(hasTail));
  requireRoom(mortality, total);
  const forces = indices(yearCount(mortality)).flatMap((year) => {
    const forceAt = (step: number): number => mortality.forces[year * ages.length + step];
    const parts = counts.flatMap((count, step) => spread(forceAt(step), count, perYear, assumption));
    return hasTail ? [...parts, forceAt(last)] : parts;
  });
  const newAges = evenAges(ages[0], ages[0] + (total - 1) / perYear, 1 / perYear, argument);
  const end = yearCount(mortality) === 1 && forces.includes(Infinity) ? forces.indexOf(Infinity) + 1 : undefined;
  return { ...mortality, ages: newAges.slice(0, end), forces: forces.slice(0, end) };
}

function spread(force: number, count: number, perYear: number, assumption: Assumption): number[] {
  const survives = Math.exp((-force * count) / perYear);
  const dies = -Math.expm1((-force * count) / perYear);
  return indices(count).map((part) => {
    if (assumption === "constant") return force;
    // Both have a straight line: in survivors under UDD, and in their reciprocal under Balducci's assumption.
    const partsAway = assumption === "udd" ? count - part - 1 : part;
    return perYear * Math.log1p(dies / (count * survives + partsAway * dies));
  });
}
