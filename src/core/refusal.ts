/** Input that cannot be valued. Its message is one sentence for the user: what is wrong, where, and how to mend it. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  /** `code` and `argument` say what is wrong and where, so that a front end can add advice of its own. */
  constructor(
    message: string,
    readonly argument?: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

/** Stops with a refusal that names the argument at fault. */
export function refuse(argument: string, sentence: string, code?: string): never {
  throw new Refusal(`${argument}: ${sentence}`, argument, code);
}

/** A number as a message shows it: without the noise of binary fractions. */
export function show(value: number): string {
  const rounded = Number(value.toPrecision(10));
  return Math.abs(rounded) === Infinity ? "too large a number" : String(rounded);
}
