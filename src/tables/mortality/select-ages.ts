// Select rates tell which ages label their rows: at any one attained age they rise with the time since selection, up
// to the ultimate rate.

/** An age, then a rate for each policy year. */
type SelectAgeRow = (number | string | null)[];

/** Whether the rates wear off only if their rows are attained ages. `ultimate` has an age and a rate in each row. */
export function seemsByAttainedAge(rows: readonly SelectAgeRow[], ultimate?: readonly SelectAgeRow[]): boolean {
  return wearsOff(movedToSelectionAge(rows), ultimate) && !wearsOff(rows, ultimate);
}

/** Rows by attained age, moved to their age at selection. */
export function movedToSelectionAge(rows: readonly SelectAgeRow[]): SelectAgeRow[] {
  const byAge = new Map(rows.map((row) => [row[0], row]));
  return rows.map(([age, ...rates]) => [
    age,
    ...rates.map((_, year) => byAge.get(Number(age) + year)?.[year + 1] ?? null),
  ]);
}

/** Whether rows by age at selection rise with the time since selection, at every attained age. */
export function wearsOff(rows: readonly SelectAgeRow[], ultimate: readonly SelectAgeRow[] = []): boolean {
  const byAge = new Map(rows.map((row) => [row[0], row]));
  const last = new Map(ultimate.map(([age, rate]) => [age, rate]));
  return rows.every(([age, ...rates]) =>
    rates.every((rate, year) => {
      const longerAgo = year + 1 < rates.length ? byAge.get(Number(age) - 1)?.[year + 2] : last.get(Number(age) + year);
      return typeof rate !== "number" || typeof longerAgo !== "number" || rate <= longerAgo;
    }),
  );
}
