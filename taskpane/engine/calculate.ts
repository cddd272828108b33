import type { Grid, ResultCell } from "../../src/tables/cells/grid";
import { Refusal } from "../../src/core/refusal";
import { Connection } from "./connection";
import { withCellsNamed } from "./with-cells-named";

/** Cells that have been read from somewhere, such as a range field. Null means that the argument is left out. */
interface ReadCells {
  readonly values: Grid | null;
}

/** An argument of a LIFE function. Null and undefined leave it out. */
export type CallArgument = ReadCells | Grid | number | string | boolean | null | undefined;

interface CallOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number) => void;
}

interface Job {
  readonly id: number;
  readonly name: string;
  readonly grids: readonly (Grid | null)[];
  readonly signal: AbortSignal;
  readonly onProgress?: (share: number) => void;
  readonly resolve: (result: ResultCell[][]) => void;
  readonly reject: (error: unknown) => void;
  /** It has reported progress, so it pauses now and then and others can run beside it. */
  pauses: boolean;
}

// Work that does not pause can only be stopped by ending the worker, which costs a restart: give it a moment first.
const GRACE_MILLISECONDS = 750;

let connection: Connection | null = null;
let jobs = 0;
// Calls wait here and not in the worker's inbox, so that one which is no longer wanted never starts.
const waiting: Job[] = [];
const running = new Set<Job>();

/** Calls a LIFE function, named as in Excel, in the pane's worker. It rejects with a Refusal for bad input. */
export function calculate(
  name: string,
  parameters: readonly CallArgument[],
  { signal = new AbortController().signal, onProgress }: CallOptions = {},
): Promise<ResultCell[][]> {
  const grids = parameters.map(gridOf);
  const call = new Promise<ResultCell[][]>((resolve, reject) => {
    signal.throwIfAborted();
    const job = { id: ++jobs, name, grids, signal, onProgress, resolve, reject, pauses: false };
    signal.addEventListener("abort", () => {
      reject(signal.reason);
      if (running.has(job)) setTimeout(() => running.has(job) && restart(), GRACE_MILLISECONDS);
    });
    waiting.push(job);
    startNext();
  });
  return withCellsNamed(name, grids, call);
}

function gridOf(argument: CallArgument): Grid | null {
  if (argument == null) return null;
  if (Array.isArray(argument)) return argument;
  return typeof argument === "object" ? argument.values : [[argument]];
}

function startNext(): void {
  if ([...running].some((job) => !job.pauses)) return;
  const job = waiting.shift();
  if (job?.signal.aborted) startNext();
  else if (job) void run(job);
}

async function run(job: Job): Promise<void> {
  running.add(job);
  const onProgress = (share: number): void => {
    job.pauses = true;
    job.onProgress?.(share);
    startNext();
  };
  try {
    connection ??= new Connection(fail);
    job.resolve(await connection.call(job.id, job.name, job.grids, { signal: job.signal, onProgress }));
  } catch (error) {
    job.reject(error instanceof Error && error.name === "Refusal" ? new Refusal(error.message) : error);
  }
  running.delete(job);
  startNext();
}

/** Ends the worker, and hands back the work that it had not finished. */
function disconnect(): Job[] {
  connection?.close();
  connection = null;
  const unfinished = [...running];
  running.clear();
  return unfinished;
}

function restart(): void {
  waiting.unshift(...disconnect().map((job) => Object.assign(job, { pauses: false })));
  startNext();
}

function fail(): void {
  const refusal = new Refusal("The calculator could not be loaded; check the connection and try again.");
  for (const job of [...disconnect(), ...waiting.splice(0)]) job.reject(refusal);
}
