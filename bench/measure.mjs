const LEAST_BATCH_MILLISECONDS = 20;
const ROUNDS = 10;
const PATIENCE_MILLISECONDS = 3000;

/** The longest time for which any formula has run without a pause. */
export const stall = { longest: 0 };

/** Runs a formula, and notes how long it keeps other tasks waiting. */
async function watched(result, start) {
  let last = start;
  const note = () => {
    stall.longest = Math.max(stall.longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(note, 10);
  await result.finally(() => clearInterval(timer));
  note();
}

async function batch(run, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const result = run();
    // Awaiting a plain loop would slow the baseline and flatter the ratio.
    if (result instanceof Promise) await (calls === 1 ? watched(result, start) : result);
  }
  return performance.now() - start;
}

/** The best milliseconds a call for each of `runs`. They take turns, so that a busy machine slows them alike. */
export async function timesOf(...runs) {
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  const sizes = runs.map(() => 1);
  const best = runs.map(() => Infinity);
  for (let round = 0; round < ROUNDS && (round === 0 || performance.now() < deadline); round++) {
    for (const [index, run] of runs.entries()) {
      let time = await batch(run, sizes[index]);
      while (time < LEAST_BATCH_MILLISECONDS) time = await batch(run, (sizes[index] *= 2));
      best[index] = Math.min(best[index], time / sizes[index]);
    }
  }
  return best;
}

function liveBytes() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The memory that a long formula holds, beyond its arguments, at its first pause once it is well past reading them. */
export async function bytesHeldBy(run) {
  // The last formula's arguments are held until its task has ended.
  await new Promise((resolve) => setTimeout(resolve, 50));
  liveBytes();
  const before = liveBytes();
  let held;
  await run({ onProgress: (share) => share > 0.1 && (held ??= liveBytes() - before) });
  return held;
}
