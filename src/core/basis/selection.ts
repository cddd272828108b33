// Select mortality for lives selected at any age, kept as factors on the ultimate force: μ[x]+j = factor × μ(x + j).
// Whatever then improves or stresses the ultimate table moves the select rates in proportion.
import { indices, TIME_TOLERANCE, stepAt } from "../numerics/steps";
import { refuse, show } from "../refusal";
import { type Mortality, type Selection, yearCount } from "./mortality";
import { checkUltimate } from "./select";

/** The forces in each year of the select period, for each whole age at selection from `firstAge` on. */
export interface SelectForces {
  readonly firstAge: number;
  readonly rows: readonly (readonly number[])[];
}

/** One table for lives selected at any of the rows' ages. */
export function selectAndUltimate(select: SelectForces, given: Mortality): Mortality {
  checkUltimate(given);
  const ultimate = extendedBack(given, select);
  const period = Math.max(...select.rows.map((row) => row.length));
  const factors = select.rows.map((forces, row) =>
    indices(period).map((year) => {
      const age = select.firstAge + row + year;
      const force = meanForce(ultimate, age);
      if (year >= forces.length || force === Infinity || forces[year] === force) return 1;
      if (force > 0 && forces[year] < Infinity) return forces[year] / force;
      return refuse(
        given.argument,
        force === 0
          ? `its rate at age ${show(age)} is 0, but the select rate there is not; fill it in.`
          : `the select rates close at age ${show(age)}, but it goes on; end both with a q of 1 at one age.`,
      );
    }),
  );
  return { ...ultimate, selection: { firstAge: select.firstAge, factors } };
}

/** The force summed over the year of age that starts at `age`. */
function meanForce({ ages, forces }: Mortality, age: number): number {
  let sum = 0;
  for (let step = stepAt(ages, age), from = age; from < age + 1 - TIME_TOLERANCE; step++) {
    const until = Math.min(age + 1, ages[step + 1] ?? Infinity);
    sum += forces[step] * (until - from);
    from = until;
  }
  return sum;
}

/** Below the ultimate table's first age, each age takes the rate of the life that has been selected longest. */
function extendedBack(ultimate: Mortality, { firstAge, rows }: SelectForces): Mortality {
  const ages = indices(Math.max(0, Math.ceil(ultimate.ages[0] - firstAge - TIME_TOLERANCE))).map(
    (year) => firstAge + year,
  );
  if (ages.length === 0) return ultimate;
  const forces = ages.map((age, years) => {
    const row = rows.findIndex((own, at) => at <= years && years - at < own.length);
    if (row >= 0) return rows[row][years - row];
    return refuse(ultimate.argument, `neither it nor the select rates cover age ${show(age)}; give a table that does.`);
  });
  return {
    ...ultimate,
    ages: [...ages, ...Array.from(ultimate.ages)],
    forces: [...forces, ...Array.from(ultimate.forces)],
  };
}

/** The selection of a table that is read at age + `shift`. No row starts below age 0 unless it holds that age. */
export function shiftSelection({ firstAge, factors }: Selection, shift: number): Selection | undefined {
  const dropped = Math.max(0, Math.floor(shift - firstAge + TIME_TOLERANCE));
  if (dropped >= factors.length) return undefined;
  return { firstAge: Number((firstAge + dropped - shift).toFixed(12)), factors: factors.slice(dropped) };
}

/** The factors of a life selected at `age`: none if it is ultimate from the start, undefined below the first row. */
export function selectFactors({ firstAge, factors }: Selection, age: number): readonly number[] | undefined {
  const row = Math.floor(age - firstAge + TIME_TOLERANCE);
  return row < 0 ? undefined : (factors[row] ?? []);
}

export function isSameSelection(one?: Selection, other?: Selection): boolean {
  return one === other || JSON.stringify(one) === JSON.stringify(other);
}

/** The plain table of a life that is selected now, at the first age that both parts of a select table have. */
export function firstSelectLife(table: Mortality): Mortality {
  const { selection, ages: all } = table;
  if (!selection) return table;
  const first = Math.max(all[0], selection.firstAge);
  const factors = selectFactors(selection, first)!;
  const starts = [...indices(factors.length + 1).map((year) => first + year), ...Array.from(all)];
  const closes = table.forces[all.length - 1] === Infinity;
  const end = closes ? all[all.length - 1] + TIME_TOLERANCE : (table.stopsAt ?? Infinity);
  const ages = [...new Set(starts)].filter((age) => age >= first && age < end).sort((one, other) => one - other);
  const forces = indices(yearCount(table)).flatMap((year) =>
    ages.map(
      (age) =>
        table.forces[year * all.length + stepAt(all, age)] * (factors[Math.floor(age - first + TIME_TOLERANCE)] ?? 1),
    ),
  );
  return { ...table, ages, forces, ageless: undefined, selection: undefined };
}
