import { Refusal } from "../../core/refusal";

/** What a reader gives, or undefined if it refuses. It tells a range passed in the wrong role from a broken one. */
export function tryReading<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
