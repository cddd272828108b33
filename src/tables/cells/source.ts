/** Hears how a range was read. Only INSPECT listens. */
export interface Listener {
  note(sentence: string): void;
  warn(sentence: string): void;
}

/** Where a range came from: the argument that refusals name, and anyone who wants to hear how it is read. */
export interface Source {
  readonly argument: string;
  readonly listener?: Listener;
}

const MOST_LISTED = 6;

/** "a, b and c", cut short if there are many. */
export function listOf(items: readonly (string | number)[], last = "and"): string {
  if (items.length > MOST_LISTED) {
    return `${items.slice(0, MOST_LISTED - 1).join(", ")} ${last} ${items.length - MOST_LISTED + 1} more`;
  }
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items[items.length - 1]}`;
}
