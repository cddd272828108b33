import { useMemo, useState } from "react";
import { AMOUNT_FIELDS, type ExtractField } from "../../../../src/tables/extracts/fields";
import { type MappingRow, UNSURE } from "../../../../src/tables/extracts/mapping";
import { type Answers, type DraftMapping, draftMapping, keyOf } from "../../../../src/tables/extracts/propose/draft";
import type { Meaning } from "../../../../src/tables/extracts/propose/meaning";
import type { ColumnProfile } from "../../../../src/tables/extracts/propose/profile";
import { productHeaded } from "../../../../src/tables/extracts/propose/vocabulary";
import { productOf } from "../../../../src/tables/policies/words";
import type { NamedBlock } from "../../../catalogue";
import { typedNumber } from "../../../hooks/typed-cells";

/** A mapping in the making, and the ways to answer it. */
export interface Drafting {
  readonly draft: DraftMapping;
  /** As they were typed. */
  readonly answers: Required<Pick<Answers, "meanings" | "values">>;
  /** How many questions are open. */
  readonly open: number;
  setMeaning(heading: string, meaning: Meaning): void;
  setValues(values: Readonly<Record<string, string>>): void;
}

export function constantKey(field: ExtractField): string {
  return keyOf({ column: "", field });
}

/** What kind of policies a mapping makes, as far as it says. */
export function holdsOf(mapping: readonly MappingRow[]): NamedBlock["holds"] {
  const stated = mapping.filter(({ field }) => field === "product").flatMap(({ value }) => productOf(value) ?? []);
  const headed = mapping.flatMap(
    ({ column, field }) =>
      ((field === UNSURE || AMOUNT_FIELDS.includes(field as ExtractField)) && productHeaded(column)) || [],
  );
  const kinds = new Set(
    (stated.length > 0 ? stated : headed).map((product) => (product === "annuity" ? "annuities" : "assurances")),
  );
  return kinds.size === 1 ? [...kinds][0] : "both";
}

export function useDraft(profiles: readonly ColumnProfile[], earlier: readonly MappingRow[] | undefined): Drafting {
  const [answers, setAnswers] = useState<Drafting["answers"]>({ meanings: {}, values: {} });
  const draft = useMemo(() => {
    const numbers = Object.entries(answers.values).map(([key, text]) => [
      key,
      Number.isNaN(typedNumber(text)) ? text : String(typedNumber(text)),
    ]);
    const given = { meanings: answers.meanings, values: Object.fromEntries(numbers), earlier };
    return draftMapping(profiles, { ...given, values: { ...presets(draftMapping(profiles, given)), ...given.values } });
  }, [profiles, answers, earlier]);
  const isTimed = draft.mapping.some(({ field }) => field === "timing");
  return {
    draft,
    answers,
    open: draft.mapping.filter(({ field, value }) => field === UNSURE || value === UNSURE).length + Number(!isTimed),
    setMeaning: (heading, meaning) =>
      setAnswers((before) => ({ ...before, meanings: { ...before.meanings, [heading]: meaning } })),
    setValues: (values) => setAnswers((before) => ({ ...before, values: { ...before.values, ...values } })),
  };
}

/** The two answers that are so usual that their fields start on them, in plain sight. */
function presets({ mapping }: DraftMapping): Record<string, string> {
  const asksSex = mapping.some((row) => keyOf(row) === constantKey("spouse_table") && row.value === UNSURE);
  const isUntimedCover = holdsOf(mapping) === "assurances" && !mapping.some(({ field }) => field === "timing");
  return {
    ...(asksSex && { [constantKey("spouse_table")]: "opposite" }),
    ...(isUntimedCover && { [constantKey("timing")]: "continuous" }),
  };
}
