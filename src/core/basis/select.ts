// A select and ultimate table for one age at selection: μ[x]+j within the select period, and μ(x + j) after it.
import { TIME_TOLERANCE, stepAt } from "../numerics/steps";
import { refuse, show } from "../refusal";
import { type Mortality, yearCount } from "./mortality";

/** The table of a life selected at `age`. */
export function selectTable(selectForces: readonly number[], ultimate: Mortality, age: number): Mortality {
  const { argument } = ultimate;
  checkUltimate(ultimate);
  const ages = selectForces.map((_, year) => age + year);
  if (selectForces.includes(Infinity)) return { ages, forces: selectForces, argument };
  const joinsAt = age + selectForces.length;
  const first = stepAt(ultimate.ages, joinsAt);
  if (joinsAt < ultimate.ages[0] - TIME_TOLERANCE || joinsAt >= (ultimate.stopsAt ?? Infinity)) {
    refuse(
      argument,
      `it has no rate at age ${show(joinsAt)}, where the select period ends; give a table that covers that age.`,
    );
  }
  const later = Array.from(ultimate.ages).slice(first + 1);
  return {
    ages: [...ages, joinsAt, ...later],
    forces: [...selectForces, ...Array.from(ultimate.forces).slice(first)],
    stopsAt: ultimate.stopsAt,
    argument,
  };
}

/** Refuses a table that select rates cannot lead into. */
export function checkUltimate(ultimate: Mortality): void {
  const { argument } = ultimate;
  if (ultimate.ageless === "bare") refuse(argument, "it has no ages; give each rate's age.", "no-ages");
  if (ultimate.selection) refuse(argument, "it has select rates already; give the ultimate table alone.");
  if (yearCount(ultimate) > 1)
    refuse(argument, "it is generational; build the select table first, and then improve that.");
}
