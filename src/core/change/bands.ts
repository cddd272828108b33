// The bands of age and term over which derivatives are summed (docs/method.md, "Sensitivities").
import type { Mortality } from "../basis/mortality";
import { mergeSteps } from "../numerics/steps";
import { refuse, show } from "../refusal";
import type { Policy } from "../policy/policy";

/** Adjoining spans of age or term. The first also holds everything below it, and the last has no end. */
export interface Bands {
  readonly starts: readonly number[];
  /** "65–74", "85+" or "All". */
  readonly labels: readonly string[];
}

/** The bands of term from the valuation date `at` on. Terms count from today. */
export function termBands(breaks: readonly number[], at: number): Bands {
  return bandsFrom(at, breaks, "");
}

/** The bands of age from the youngest life on, spouses included. On a bare range they count years from now. */
export function ageBands(
  breaks: readonly number[],
  policies: readonly Policy[],
  tables: readonly Mortality[],
  at: number,
): Bands {
  const bare = tables.filter((table) => table.ageless === "bare");
  if (bare.length > 0) checkWithinRange(breaks, Math.max(...bare.map((table) => table.ages.length)));
  let youngest = Infinity;
  for (const { age, reversion, spouseAge } of policies) {
    youngest = Math.min(youngest, age, reversion > 0 ? spouseAge : age);
  }
  return bandsFrom(policies.length > 0 ? youngest + at : at, breaks, bare.length > 0 ? "years " : "");
}

// An age typed against a bare range would otherwise be taken, unnoticed, as a distant year.
function checkWithinRange(breaks: readonly number[], years: number): void {
  const beyond = breaks.find((point) => point > years);
  if (beyond === undefined) return;
  refuse(
    "age_breaks",
    `the mortality has no ages, so breaks count years from now, and ${show(beyond)} is beyond its ${years} years; ` +
      "give the breaks in years from now, or give each rate's age.",
    "no-ages",
  );
}

function bandsFrom(first: number, breaks: readonly number[], prefix: string): Bands {
  const starts = mergeSteps([first], breaks);
  if (starts.length === 1) return { starts, labels: ["All"] };
  // Between whole breaks a band is named by the completed years in it, as life tables do.
  const whole = starts.slice(1).every(Number.isInteger);
  const labels = starts.map((start, index) => {
    const low = show(whole ? Math.floor(start) : start);
    if (index === starts.length - 1) return `${prefix}${low}+`;
    const high = show(starts[index + 1] - (whole ? 1 : 0));
    return low === high ? prefix + low : `${prefix}${low}–${high}`;
  });
  return { starts, labels };
}
