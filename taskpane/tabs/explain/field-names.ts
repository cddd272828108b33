import { Refusal } from "../../../src/core/refusal";

/** The functions' arguments end in 0 and 1, where the fields say old and new. */
export function inFieldNames(error: unknown): never {
  if (!(error instanceof Refusal)) throw error;
  const rename = (_: string, noun: string, side: string): string =>
    `${side === "0" ? "old" : "new"} ${noun === "policies" ? "block" : noun}`;
  throw new Refusal(error.message.replace(/\b(mortality|interest|causes|policies)([01])\b/g, rename));
}
