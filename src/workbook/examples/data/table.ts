/** A table that the examples refer to by name. */
export interface ExampleTable {
  readonly title: string;
  /** Where the figures come from. */
  readonly note: string;
  /** A header row, then the figures. */
  readonly grid: (number | string)[][];
}

/** `first`, `first + step` ... up to `last`. */
export function span(first: number, last: number, step = 1): number[] {
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);
}

/** Rounded as a published table would be, which also makes the figures the same on every machine. */
export function round(value: number, places = 6): number {
  return Number(value.toFixed(places));
}
