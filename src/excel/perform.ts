import type { Work } from "../core/numerics/work";
import { Refusal } from "../core/refusal";

/** Excel's handle on a running formula. The task pane adds a listener for progress. */
export interface Invocation {
  onCanceled?: () => void;
  onProgress?: (share: number) => void;
}

// Excel restarts an add-in that blocks for five seconds, and typing lags long before that.
const SLICE_MILLISECONDS = 100;

/** Runs long work in short slices, so that Excel stays responsive and can cancel it. */
export async function perform<Result>(work: () => Work<Result>, invocation?: Invocation | null): Promise<Result> {
  let cancelled = false;
  if (invocation) invocation.onCanceled = () => void (cancelled = true);
  let sliceEnd = Date.now() + SLICE_MILLISECONDS;
  const running = work();
  for (;;) {
    const next = running.next();
    if (next.done) return next.value;
    if (Date.now() < sliceEnd) continue;
    invocation?.onProgress?.(next.value);
    await new Promise((resume) => setTimeout(resume, 0));
    if (cancelled) throw new Refusal("The calculation was cancelled; recalculate to run it again.");
    sliceEnd = Date.now() + SLICE_MILLISECONDS;
  }
}
