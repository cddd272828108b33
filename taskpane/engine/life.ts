import { excelName } from "../../src/excel/excel-name";
import { calculate, type CallArgument } from "./calculate";
import type { ResultCells } from "./results";
import { type TypedCalls, withRecords } from "./typed-calls";

/** Calls a LIFE function: `life.annuity(mortality, interest, 65)`. */
export interface LifeCaller extends TypedCalls {
  /** By its Excel name: only for the calls in a user's or an example's formula, and beneath a typed wrapper. */
  (name: string, ...parameters: CallArgument[]): Promise<ResultCells>;
  /** Reports the share done. A long function reports its own. */
  progress(share: number): void;
  /** For work made of several calls: the same, as part `index` of `count` equal parts. */
  part(index: number, count: number): LifeCaller;
}

/** Calls that stop when `signal` is aborted. */
export function lifeUntil(signal: AbortSignal, onProgress: (share: number) => void): LifeCaller {
  const progress = (share: number): void => {
    if (!signal.aborted) onProgress(share);
  };
  const call = (name: string, ...parameters: CallArgument[]): Promise<ResultCells> =>
    calculate(name, parameters, { signal, onProgress: progress });
  const part = (index: number, count: number): LifeCaller => {
    progress(index / count);
    return lifeUntil(signal, (share) => progress((index + share) / count));
  };
  // The functions themselves stay in the worker, so here their names are known only to the compiler.
  return new Proxy(Object.assign(call, { progress, part }), {
    get: (own, name) =>
      name in own || typeof name === "symbol" || name === "then"
        ? Reflect.get(own, name)
        : (...parameters: CallArgument[]) => call(excelName(name), ...parameters).then(withRecords),
  }) as LifeCaller;
}
