// The oldest ages of a table, by extrapolation: logit μ(x) = a + b·x (Kannisto), and q = 1 at the last age.
import { indices, TIME_TOLERANCE } from "../numerics/steps";
import { refuse, show } from "../refusal";
import { evenAges, requireRoom } from "./even-steps";
import { CLOSING_AGE, FITTING_YEARS, fitKannisto, kannistoForce } from "./kannisto";
import { type Mortality, yearCount } from "./mortality";
import { needsOpenMark, stepLength } from "./table-end";

/**
 * The table with Kannisto's law in place of its rates from `fromAge` on, closed at `lastAge`. The law is fitted to the
 * ages just below. By default it takes over where the table stops, closes or has an open age group.
 */
export function closeTable(mortality: Mortality, fromAge?: number, lastAge?: number): Mortality {
  const { argument } = mortality;
  if (mortality.ageless) refuse(argument, "it has no ages to extend; give each rate's age.", "no-ages");
  const old = Array.from(mortality.ages);
  const last = old.length - 1;
  const endsAtLast = mortality.forces[last] === Infinity || needsOpenMark(mortality);
  const end = endsAtLast ? old[last] : old[last] + stepLength(old, last);
  if (fromAge !== undefined && fromAge > end + TIME_TOLERANCE) {
    refuse("from_age", `the table's rates end at age ${show(end)}; enter that age or a lower one.`);
  }
  const closesAt = lastAge ?? Math.max(CLOSING_AGE, fromAge ?? end);
  if (closesAt < (fromAge ?? old[0]))
    refuse("last_age", `it must be at least ${show(fromAge ?? old[0])}; enter a higher age.`);
  const from = Math.min(fromAge ?? end, closesAt);
  const kept = old.filter((age) => age < from - TIME_TOLERANCE);
  const added = evenAges(from, closesAt, 1, argument);
  const fitted = indices(kept.length).filter((step) => kept[step] >= from - FITTING_YEARS - TIME_TOLERANCE);
  const middles = fitted.map((step) => old[step] + stepLength(old, step) / 2);
  requireRoom(mortality, kept.length + added.length);
  const forces = indices(yearCount(mortality)).flatMap((year) => {
    const own = kept.map((_, step) => mortality.forces[year * old.length + step]);
    if (added.length === 1) return [...own, Infinity];
    const law = fitKannisto(
      middles,
      fitted.map((step) => own[step]),
    );
    if (!law) {
      refuse(
        argument,
        `Kannisto's law needs forces that rise and stay below 1 in the ${FITTING_YEARS} years before age ${show(from)}; ` +
          "choose another from_age.",
      );
    }
    return [...own, ...added.slice(0, -1).map((age) => kannistoForce(law, age)), Infinity];
  });
  return { ...mortality, ages: [...kept, ...added], forces, stopsAt: undefined };
}
