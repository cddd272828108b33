/** What to tell the user about a failure that is the program's and not theirs. `detail` is what went wrong. */
export function faultSentence(detail: unknown): string {
  return `Life Dynamics has a fault; please report it by sending this message, and what you did, to whoever gave you Life Dynamics: ${detail}`;
}
