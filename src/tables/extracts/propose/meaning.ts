import type { ExtractField } from "../fields";

/** What a column means: its field, and what its cells are multiplied by. */
export interface Meaning {
  readonly field: ExtractField;
  readonly times?: number;
  readonly part?: string;
}

/** A column's meaning where that is sure. Otherwise a question, and the likeliest answers. */
export interface Placing {
  readonly meaning?: Meaning;
  readonly question?: string;
  readonly options: readonly Meaning[];
}

export const LABEL: Meaning = { field: "label" };
export const IGNORE: Meaning = { field: "ignore" };

export function times(field: ExtractField, factor: number): Meaning {
  return factor === 1 ? { field } : { field, times: factor };
}

export function sure(meaning: Meaning, ...others: Meaning[]): Placing {
  return { meaning, options: [meaning, ...others] };
}

export function ask(question: string, ...options: Meaning[]): Placing {
  return { question, options };
}

/** A placing that had seemed sure, put as a question after all. */
export function doubted({ options, question: earlier }: Placing, question: string): Placing {
  return { question: earlier ?? question, options };
}
