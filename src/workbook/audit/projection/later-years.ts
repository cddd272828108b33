// Where a table never closes, the years after the rows are summed in closed form. If x(n) is a sum of geometric series,
// then x(n) − r·x(n − 1) lacks the one in the ratio r, and Σx over later years is (that sum of it + r·x(last)) / (1 − r).
// With one ratio this is the geometric series x(last)·r / (1 − r).

/** The sum of all later years. `yearly(0)` is the last year's figure, `yearly(1)` that of the year before, and so on. */
export function laterYears(yearly: (back: number) => string, [ratio, ...others]: readonly string[]): string {
  const lacking = (back: number): string => `(${yearly(back)}-${ratio}*${yearly(back + 1)})`;
  const next = `${ratio}*${yearly(0)}`;
  return `${others.length > 0 ? `(${next}+${laterYears(lacking, others)})` : next}/(1-${ratio})`;
}
