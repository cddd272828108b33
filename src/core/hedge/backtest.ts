// Each past change in mortality, replayed on today's blocks: every age's force is multiplied for good by
// m(age, year) / m(age, year − span).
import { type History, valuesIn } from "../basis/history";
import type { Mortality } from "../basis/mortality";
import { refineTable } from "../change/common-grid";
import { stepAt } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import { refuse, show } from "../refusal";
import { valueBlock } from "../valuation/value";
import type { Gain } from "./gains";
import type { BySide, Hedge, HedgeSide } from "./hedge";
import { hedgeRatio } from "./ratio";

// From this age on so few are alive that a year with no deaths is common, and is taken as the end of that year's rates.
const SPARSE_AGE = 100;

/** Which changes to replay: each is over `span` years, and the `latest` few that end by `lastYear` are kept. */
interface Replay {
  readonly span: number;
  readonly latest: number;
  readonly lastYear: number;
}

/** The gain against pricing from the change up to each year that both histories allow. */
export function* backtestOf(
  hedge: Hedge,
  histories: BySide<History>,
  replay: Replay,
): Work<(Gain & { year: number })[]> {
  const { span, latest, lastYear } = replay;
  const allowed = yearsOfBoth(histories, span);
  const years = allowed.filter((year) => year <= lastYear).slice(-latest);
  if (years.length === 0) refuse("last_year", `the first change ends in ${show(allowed[0])}; give that year or later.`);
  const ratio = yield* part(hedgeRatio(hedge), 0, years.length + 2);
  function* gainsOf(side: HedgeSide, history: History): Work<number[]> {
    const scope = { horizon: hedge.horizon };
    const priced = yield* part(valueBlock(side.policies, side.priced, scope), 0, years.length + 1);
    const tables = side.priced.tables.map((table) => onAgesOf(history, table));
    const youngest = side.policies.reduce(
      (least, { age, reversion, spouseAge }) => Math.min(least, age, reversion > 0 ? spouseAge : age),
      Infinity,
    );
    const gains: number[] = [];
    for (const [index, year] of years.entries()) {
      const change = changeIn(history, year - span, year, youngest);
      const basis = { ...side.priced, tables: tables.map((table) => multiplied(table, change)) };
      gains.push(priced - (yield* part(valueBlock(side.policies, basis, scope), index + 1, years.length + 1)));
      yield (index + 2) / (years.length + 1);
    }
    return gains;
  }
  const annuities = yield* part(gainsOf(hedge.annuities, histories.annuities), 0, 2);
  const assurances = yield* part(gainsOf(hedge.assurances, histories.assurances), 1, 2);
  return years.map((year, index) => ({ year, annuities: annuities[index], assurances: ratio * assurances[index] }));
}

function yearsOfBoth({ annuities, assurances }: BySide<History>, span: number): number[] {
  const endsOf = ({ years }: History): number[] => years.filter((year) => years.includes(year - span));
  const apart = `${show(span)} ${span === 1 ? "year" : "years"} apart`;
  const own = endsOf(annuities);
  if (own.length === 0) {
    refuse(annuities.argument, `it has no two years that are ${apart}; give a longer history, or change years.`);
  }
  const both = endsOf(assurances).filter((year) => own.includes(year));
  if (both.length > 0) return both;
  return refuse(assurances.argument, `it shares no two years ${apart} with history; give histories that overlap.`);
}

function onAgesOf(history: History, table: Mortality): Mortality {
  if (table.ageless !== "bare") return refineTable(table, history.ages.slice(1));
  return refuse(
    table.argument,
    "it has no ages, so a history cannot be applied to it; give each rate's age.",
    "no-ages",
  );
}

/** The factor on the force at each age from `youngest` up. Beyond the ages that both years have, it is the nearest's. */
function changeIn(history: History, from: number, to: number, youngest: number): (age: number) => number {
  const { ages, years, argument } = history;
  const [before, after] = [from, to].map((year) => valuesIn(history, years.indexOf(year)));
  const isGiven = (step: number): boolean =>
    Number.isFinite(before[step] + after[step]) && (ages[step] < SPARSE_AGE || before[step] * after[step] > 0);
  const first = ages.findIndex((_, step) => isGiven(step));
  if (first < 0) refuse(argument, `${show(from)} and ${show(to)} have no age in common; leave one of them out.`);
  let last = first;
  while (isGiven(last + 1)) last++;
  const stepOf = (age: number): number => Math.max(first, Math.min(last, stepAt(ages, Math.max(age, youngest))));
  for (let step = stepOf(youngest); step <= last; step++) {
    if (before[step] * after[step] > 0) continue;
    refuse(
      argument,
      `the rate at age ${show(ages[step])} in ${show(before[step] > 0 ? to : from)} is 0, so its change has no ratio; ` +
        "smooth the history, or leave out the ages with too few deaths.",
    );
  }
  return (age) => after[stepOf(age)] / before[stepOf(age)];
}

function multiplied(table: Mortality, change: (age: number) => number): Mortality {
  const factors = Array.from(table.ages, change);
  const forces = Float64Array.from(table.forces);
  for (let cell = 0; cell < forces.length; cell++) forces[cell] *= factors[cell % factors.length];
  return { ...table, forces };
}
