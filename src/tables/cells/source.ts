import { refuse } from "../../core/refusal";

/** Hears how a range was read. INSPECT and the importer listen. */
export interface ReadingListener {
  note(sentence: string): void;
  warn(sentence: string): void;
  /** Drops what was heard of a reading that came to nothing. */
  forget?(): void;
}

export interface Option {
  readonly value: string;
  /** How the pane shows it, where that differs. */
  readonly label?: string;
}

/** Something that a table leaves open. */
export interface Question {
  /** Its name in `--pick per=1000`. */
  readonly key: string;
  readonly label: string;
  readonly options: readonly Option[];
}

/** Puts questions to the user. A formula has nobody to ask. */
export interface Asker {
  ask(key: string, label: string, options: readonly Option[]): string;
  /** Something that the table settles, though the user may overrule it. */
  assume(key: string, label: string, options: readonly Option[], value: string): string;
}

/** Where a range came from: the argument that refusals name, and anyone who hears how it is read or can be asked. */
export interface RangeSource {
  readonly argument: string;
  readonly listener?: ReadingListener;
  readonly asker?: Asker;
}

/** The code of a refusal that finds no fault in any cell: it is the headings or the arrangement that are unclear. */
export const UNCLEAR_LAYOUT = "unclear layout";

/** The user's answer to a question. A formula refuses instead, with a sentence that says how to answer it in cells. */
export function ask(
  { argument, asker }: RangeSource,
  { key, label, options }: Question,
  refusal: () => string,
): string {
  return asker ? asker.ask(key, label, options) : refuse(argument, refusal());
}

/** What the table settles, unless the user overrules it. */
export function assume({ asker }: RangeSource, { key, label, options }: Question, value: string): string {
  return asker ? asker.assume(key, label, options, value) : value;
}

/** A listener that keeps each sentence once. */
export function recorder(): ReadingListener & { readonly notes: Set<string>; readonly warnings: Set<string> } {
  const [notes, warnings] = [new Set<string>(), new Set<string>()];
  return {
    notes,
    warnings,
    note: (sentence) => notes.add(sentence),
    warn: (sentence) => warnings.add(sentence),
    forget: () => [notes, warnings].forEach((heard) => heard.clear()),
  };
}

const MOST_LISTED = 6;

/** "a, b and c", cut short if there are many. */
export function listOf(items: readonly (string | number)[], last = "and"): string {
  if (items.length > MOST_LISTED) {
    return `${items.slice(0, MOST_LISTED - 1).join(", ")} ${last} ${items.length - MOST_LISTED + 1} more`;
  }
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items[items.length - 1]}`;
}
