/** A long calculation that pauses now and then, reporting the share done, so that its caller can stay responsive. */
export type Work<Result> = Generator<number, Result, void>;

/** Runs work to its end without pausing. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Runs work as part `index` of `count` equal parts of a larger whole. */
export function* part<Result>(work: Work<Result>, index: number, count: number): Work<Result> {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
    yield (index + next.value) / count;
  }
}

/** Runs work as the stretch of a larger whole between two shares of it. */
export function stretch<Result>(work: Work<Result>, from: number, to: number): Work<Result> {
  return part(work, from / (to - from), 1 / (to - from));
}

/** Runs preliminary work that pauses as usual but counts as no progress. */
export function quietly<Result>(work: Work<Result>): Work<Result> {
  return part(work, 0, Infinity);
}

/** A result that is already at hand, as work. */
export function* ready<Result>(result: Result): Work<Result> {
  yield 0;
  return result;
}
