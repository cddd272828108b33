import { adjust as adjustTable } from "../../core/basis/adjust";
import { closeTable as extendTable } from "../../core/basis/close-table";
import { evenAges } from "../../core/basis/even-steps";
import { improve as improveTable } from "../../core/basis/improve";
import { makehamForce } from "../../core/basis/makeham";
import { selectTable as joinSelect } from "../../core/basis/select";
import { subdivide as subdivideTable } from "../../core/basis/subdivide";
import { isOmitted, readNumber, readOptionalNumber, readWord, YEARS } from "../../tables/cells/arguments";
import { isCalendarYear } from "../../tables/layout/label";
import { readImprovement } from "../../tables/mortality/improvement";
import { readCurve } from "../../tables/interest/interest";
import { mortalityCells, readMortality, readMortalityTables, rebuildTables } from "../../tables/mortality/mortality";
import { lifeTableCells } from "../../tables/mortality/cells";
import { readSelectForces } from "../../tables/mortality/select-rates";
import { CALENDAR_YEAR } from "../arguments/table-arguments";
import { LIMITS } from "../../core/limits";
import { refuse, show } from "../../core/refusal";
import { selectAndUltimate } from "../../core/basis/selection";
import { bySelectionAge, readAllSelectForces, SELECT_ROWS } from "../../tables/mortality/select-rows";

/**
 * A mortality table from Makeham's law: the exact mean of the force a + b·c^age over each step. With a = 0 it is Gompertz's law.
 * @customfunction MAKEHAM
 * @param a The part of the force that is the same at every age.
 * @param b The part that grows with age, at age 0.
 * @param c The factor by which that part grows each year, such as 1.1.
 * @param first_age The table's first age. Left out, it is 0.
 * @param last_age The table's last age, whose force goes on. Left out, it is 130.
 * @param step Years from one age to the next. Left out, it is 1.
 * @example =LIFE.MAKEHAM(0.00022, 0.0000027, 1.124, 20)
 */
export function makeham(
  a: unknown[][],
  b: unknown[][],
  c: unknown[][],
  first_age?: unknown[][],
  last_age?: unknown[][],
  step?: unknown[][],
): unknown[][] {
  const law = {
    a: readNumber(a, "a"),
    b: readNumber(b, "b", { least: 0 }),
    c: readNumber(c, "c", { least: 0.5, hint: "for a force that grows as exp(0.1·age), pass EXP(0.1)" }),
  };
  const first = readNumber(first_age, "first_age", YEARS, 0);
  const last = readNumber(last_age, "last_age", { ...YEARS, least: first }, Math.max(130, first));
  const length = readNumber(step, "step", { above: 0, most: LIMITS.years }, 1);
  const rows = evenAges(first, last, length, "step").map((age) => {
    const force = makehamForce(law, age, length);
    if (force < 0) refuse("a", `the force at age ${show(age)} is negative; raise a, or start at a later first_age.`);
    if (!Number.isFinite(force))
      refuse("c", `the force at age ${show(age)} is too large to hold; c is usually near 1.1.`);
    return [age, force];
  });
  return [["age", "mu"], ...rows];
}

/**
 * A table on steps shorter than a year, for valuing under a uniform distribution of deaths or Balducci's assumption in place of a constant force.
 * @customfunction SUBDIVIDE
 * @param mortality Ages beside a column headed qx, px, lx, mx or mu.
 * @param steps Steps a year. Use the frequency of payment, or a multiple of it.
 * @param assumption How deaths fall within a year: "udd", "balducci" or "constant". Left out, it is "udd".
 * @example =LIFE.SUBDIVIDE(annuitants, 4)
 */
export function subdivide(mortality: unknown[][], steps: unknown[][], assumption?: unknown[][]): unknown[][] {
  const perYear = readNumber(steps, "steps", { least: 1, most: LIMITS.frequency, whole: true });
  const within = readWord(assumption, "assumption", ["udd", "balducci", "constant"], "udd");
  return rebuildTables(mortality, (table) => subdivideTable(table, perYear, within), { kind: "nqx" });
}

/**
 * Select and ultimate mortality: one table for lives selected at any age, each when its policy began. With an age, the plain table of a life selected at that age.
 * @customfunction SELECT_TABLE
 * @param select_rates q with ages at selection down and policy years across.
 * @param ultimate The table that applies after the select period, by attained age.
 * @param age The age at selection. Leave it out for a table that serves a whole block.
 * @param rows What the ages down select_rates are: "selection" (default) or "attained".
 * @example =LIFE.SELECT_TABLE(select_rates, assured, 40)
 */
export function selectTable(
  select_rates: unknown[][],
  ultimate: unknown[][],
  age?: unknown[][],
  rows?: unknown[][],
): unknown[][] {
  const selectedAt = readOptionalNumber(age, "age", YEARS);
  const isAttained = readWord(rows, "rows", SELECT_ROWS, "selection") === "attained";
  const rates = isAttained ? bySelectionAge(select_rates, "select_rates") : select_rates;
  if (selectedAt === undefined) {
    return mortalityCells(
      selectAndUltimate(readAllSelectForces(rates, "select_rates"), readMortality(ultimate, "ultimate")),
    );
  }
  const forces = readSelectForces(rates, selectedAt, "select_rates");
  return mortalityCells(joinSelect(forces, readMortality(ultimate, "ultimate"), selectedAt));
}

/**
 * A table with q multiplied and read at another age, such as 90% of a table rated down two years. q is capped at 1, and a closing 1 stays.
 * @customfunction ADJUST
 * @param mortality Ages beside a column headed qx, px, lx, mx or mu.
 * @param multiplier What each one-year q is multiplied by, such as 90%. Left out, it is 1.
 * @param age_shift Years added to the age at which the table is read; -2 treats each life as two years younger.
 * @example =LIFE.ADJUST(pensioners, 90%, -2)
 */
export function adjust(mortality: unknown[][], multiplier?: unknown[][], age_shift?: unknown[][]): unknown[][] {
  const factor = readNumber(multiplier, "multiplier", { above: 0 }, 1);
  const shift = readNumber(age_shift, "age_shift", { least: -LIMITS.years, most: LIMITS.years }, 0);
  return rebuildTables(mortality, (table) => adjustTable(table, factor, shift));
}

/**
 * A generational table, with ages down and years across. In each year q is multiplied by 1 less the improvement, once for every year since the base year.
 * @customfunction IMPROVE
 * @param mortality The base table: ages beside a column headed qx, px, lx, mx or mu.
 * @param improvement The yearly fall in q: one number, ages beside rates, or ages down and calendar years across.
 * @param base_year The year that the base table applies to.
 * @param first_year The year that starts on the valuation date.
 * @example =LIFE.IMPROVE(annuitants, improvement_scale, 2020, 2026)
 */
export function improve(
  mortality: unknown[][],
  improvement: unknown[][],
  base_year: unknown[][],
  first_year: unknown[][],
): unknown[][] {
  const rates = readImprovement(improvement, "improvement");
  const baseYear = readNumber(base_year, "base_year", CALENDAR_YEAR);
  const firstYear = readNumber(first_year, "first_year", CALENDAR_YEAR);
  if (Math.abs(firstYear - baseYear) > LIMITS.years) {
    refuse("base_year", `${baseYear} is too far from first_year, ${firstYear}; give both as calendar years.`);
  }
  if (rates.rates.length > rates.ages.length && !isCalendarYear(rates.firstYear) && isCalendarYear(baseYear)) {
    refuse(
      "improvement",
      `its years count from ${rates.firstYear}, but base_year is ${baseYear}; head its columns with calendar years.`,
    );
  }
  return rebuildTables(mortality, (table) => improveTable(table, rates, baseYear, firstYear), { firstYear });
}

/**
 * A table extended to old ages by Kannisto's logistic law, fitted to the 15 years of age before the extension, and closed with q = 1.
 * @customfunction CLOSE_TABLE
 * @param mortality Ages beside a column headed qx, px, lx, mx or mu.
 * @param from_age The first age at which the law replaces the table. Left out, it is where the table's rates end.
 * @param last_age The age at which the table closes. Left out, it is 120.
 * @example =LIFE.CLOSE_TABLE(annuitants, 95)
 */
export function closeTable(mortality: unknown[][], from_age?: unknown[][], last_age?: unknown[][]): unknown[][] {
  const from = readOptionalNumber(from_age, "from_age", YEARS);
  const last = readOptionalNumber(last_age, "last_age", YEARS);
  return rebuildTables(mortality, (table) => extendTable(table, from, last));
}

/**
 * A life table from 100,000 lives: qx, mu, lx, dx and the complete expectation ex. With interest it adds the commutation columns Dx, Nx, Cx, Mx, Sx and Rx.
 * @customfunction LIFE_TABLE
 * @param mortality Ages beside a column headed qx, px, lx, mx or mu. A generational or select table is followed from its first age.
 * @param interest A force of interest, such as LN(1.04), or a curve, which then starts at the table's first age.
 * @example =LIFE.LIFE_TABLE(annuitants, LN(1.04))
 */
export function lifeTable(mortality: unknown[][], interest?: unknown[][]): unknown[][] {
  const tables = readMortalityTables(mortality, "mortality");
  return lifeTableCells(tables, isOmitted(interest) ? undefined : readCurve(interest, "interest"));
}
