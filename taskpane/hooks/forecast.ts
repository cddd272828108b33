/** Progress is watched for this long before anything is made of it. */
const TRIAL_MILLISECONDS = 2000;
/** Work with more than this still to go is long. */
const LONG_SECONDS = 30;
/** Work that has had more than this share of its time is better finished than started again. */
const MOST_SUNK = 0.2;

/**
 * Estimates work by trying it: timing on this machine needs no model of what a block costs. Given each report of
 * progress and the milliseconds since the start, it returns the seconds that the whole would take, once that is long.
 */
export function forecaster(): (share: number, elapsed: number) => number | undefined {
  let from: { share: number; elapsed: number } | undefined;
  let latest = 0;
  return (share, elapsed) => {
    // A stretch that reports no progress says nothing of the pace.
    if (!from || share <= latest) from = { share, elapsed };
    latest = share;
    const watched = elapsed - from.elapsed;
    if (watched < TRIAL_MILLISECONDS) return undefined;
    const left = (watched * (1 - share)) / (share - from.share);
    from = { share, elapsed };
    return left > 1000 * LONG_SECONDS && elapsed < MOST_SUNK * (elapsed + left) ? (elapsed + left) / 1000 : undefined;
  };
}

/** "40 seconds", "3 minutes", "2 hours": no finer than an estimate deserves. */
export function roughly(seconds: number): string {
  if (seconds < 95) return `${10 * Math.round(seconds / 10)} seconds`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} minutes` : `${Math.round(seconds / 3600)} hours`;
}
