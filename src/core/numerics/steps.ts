// Step functions that are continuous from the right: each step holds from its start up to the next.

/** Times and ages this close, in years, are the same moment: 65.3 + 4.7 must reach 70. */
export const TIME_TOLERANCE = 1e-9;

/** The index of the step that holds `point`, given each step's start. The first and last steps extend outwards. */
export function stepAt(starts: ArrayLike<number>, point: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= point + TIME_TOLERANCE) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** `starts` with those `breaks` added that lie above its first and are not there already. */
export function mergeSteps(starts: ArrayLike<number>, breaks: ArrayLike<number>): number[] {
  const added = Array.from(breaks).filter((point) => point - starts[stepAt(starts, point)] > TIME_TOLERANCE);
  added.sort((a, b) => a - b);
  const merged: number[] = [];
  for (let start = 0, next = 0; start < starts.length || next < added.length;) {
    const isStart = next === added.length || (start < starts.length && starts[start] < added[next]);
    const point = isStart ? starts[start++] : added[next++];
    if (merged.length === 0 || point - merged[merged.length - 1] > TIME_TOLERANCE) merged.push(point);
  }
  return merged;
}

/** 0, 1, 2 ... below `count`. */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
