import { stretch, type Work } from "../core/numerics/work";
import type { Revalued, StandIn } from "../core/stand-in/revaluation";
import { Refusal } from "../core/refusal";

/** Excel's handle on a running formula. The task pane adds a listener for progress. */
export interface Invocation {
  onCanceled?: () => void;
  onProgress?: (share: number) => void;
  /** Hears of the stand-in behind a result, which has no cell to state it in. */
  onStandIn?: (standIn: StandIn) => void;
  /** The formula is still being typed, and Excel only wants a value for its tooltip. Office's types call it text. */
  readonly isInValuePreview?: boolean | string;
}

// Excel restarts an add-in that blocks for five seconds, and typing lags long before that.
const SLICE_MILLISECONDS = 100;

/** The share of a call's progress that reading its blocks counts for. */
export const READING_SHARE = 0.02;

interface Call {
  isCancelled: boolean;
  done: number;
}

/** Calls whose work is still to follow their reading. */
const afterReading = new WeakMap<Invocation, Call>();

/** Unfinished calls, in turn. Each runs until the slice is spent, and says whether it has ended. */
const waiting: (() => boolean)[] = [];

// Excel hands over a whole batch of formulas at once, so the slice belongs to all of them and not to each.
let sliceEnd: number | undefined;

/** Runs long work in short slices, so that Excel stays responsive and can cancel it. */
export function perform<Result>(work: () => Work<Result>, invocation?: Invocation | null): Promise<Result> {
  const call = (invocation && afterReading.get(invocation)) ?? { isCancelled: false, done: 0 };
  if (invocation) afterReading.delete(invocation);
  return run(work, call, invocation);
}

/** Reads a call's arguments in the same way, as the first small share of the work that is then performed. */
export function performReading<Inputs>(reading: Work<Inputs>, invocation?: Invocation | null): Promise<Inputs> {
  const call = { isCancelled: false, done: 0 };
  if (invocation) afterReading.set(invocation, call);
  return run(() => stretch(reading, 0, READING_SHARE), call, invocation);
}

function run<Result>(work: () => Work<Result>, call: Call, invocation?: Invocation | null): Promise<Result> {
  if (invocation) invocation.onCanceled = () => void (call.isCancelled = true);
  let running: Work<Result> | undefined;
  return new Promise((resolve, reject) => {
    waiting.push(() => {
      try {
        if (call.isCancelled) throw new Refusal("The calculation was cancelled; recalculate to run it again.");
        running ??= work();
        let next = running.next();
        while (!next.done && Date.now() < sliceEnd!) next = running.next();
        if (next.done) resolve(next.value);
        else invocation?.onProgress?.((call.done = Math.max(call.done, next.value)));
        return next.done === true;
      } catch (error) {
        reject(error);
        return true;
      }
    });
    runWaiting();
  });
}

/** The same for work that may rest on a stand-in. */
export async function performScenarios<Result>(
  work: () => Work<Revalued<Result>>,
  invocation?: Invocation | null,
): Promise<Result> {
  const { result, standIn } = await perform(work, invocation);
  if (standIn) invocation?.onStandIn?.(standIn);
  return result;
}

function runWaiting(): void {
  if (waiting.length === 0) return;
  if (sliceEnd === undefined) {
    sliceEnd = Date.now() + SLICE_MILLISECONDS;
    afterOtherTasks(() => {
      sliceEnd = undefined;
      runWaiting();
    });
  }
  while (waiting.length > 0 && Date.now() < sliceEnd) {
    const call = waiting.shift()!;
    if (!call()) waiting.push(call);
  }
}

/** A hidden page stretches a timer to a second, but delivers a message at once. */
function afterOtherTasks(resume: () => void): void {
  // Excel's JavaScript-only runtime has no channels, and no page to hide.
  if (typeof MessageChannel === "undefined") return void setTimeout(resume, 0);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    // An open port would keep Node from exiting.
    port1.close();
    resume();
  };
  port2.postMessage(null);
}
