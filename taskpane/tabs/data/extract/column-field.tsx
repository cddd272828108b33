import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { showDay } from "../../../../src/tables/extracts/calendar";
import { AMOUNT_FIELDS, FIELDS } from "../../../../src/tables/extracts/fields";
import { type ColumnDraft, keyOf as rowKeyOf } from "../../../../src/tables/extracts/propose/draft";
import { IGNORE, LABEL, type Meaning } from "../../../../src/tables/extracts/propose/meaning";
import { ChoiceField } from "../../../components";
import { formatPlain } from "../../../format";
import type { Drafting } from "./use-draft";
import { ValueField } from "./value-field";
import { FIELD_TITLES, MEANINGS, titleOf } from "./wording";

const SAMPLES = 3;
const LONGEST_SAMPLE = 16;
const AMOUNT_TITLES = { pensions: "A year’s pension", cover: "Sum assured", unknown: FIELD_TITLES.amount };

const keyOf = ({ field, times = 1 }: Meaning): string => `${field} ${times}`;

/** One column: some of its values, and what it means. */
export function ColumnField({ column, drafting }: { column: ColumnDraft; drafting: Drafting }): ReactElement {
  const { profile, meaning, question, options } = column;
  const { draft, setMeaning } = drafting;
  const likely = new Map([...(meaning ? [meaning] : []), ...options, LABEL, IGNORE].map((one) => [keyOf(one), one]));
  const others = new Map(MEANINGS.filter((one) => !likely.has(keyOf(one))).map((one) => [keyOf(one), one]));
  const listed = (meanings: Map<string, Meaning>): ReactElement[] =>
    [...meanings].map(([key, one]) => (
      <option key={key} value={key}>
        {titleOf(one, AMOUNT_TITLES[draft.business])}
      </option>
    ));
  const parts = draft.columns.flatMap((other) =>
    other.meaning?.part && AMOUNT_FIELDS.includes(other.meaning.field) ? other.meaning.part : [],
  );
  const mayBeOfPart =
    parts.length > 1 &&
    meaning &&
    ["escalation", "revaluation", "retirement_age", "retirement_date", "reversion", "spouse_amount"].includes(
      meaning.field,
    );
  return (
    <>
      <Field
        label={
          <>
            <b>{profile.heading}</b> <span style={{ opacity: 0.75 }}>{samplesOf(column)}</span>
          </>
        }
        size="small"
        validationState={meaning ? "none" : "warning"}
        validationMessage={meaning ? undefined : question}
      >
        <Select
          size="medium"
          value={meaning ? keyOf(meaning) : ""}
          select={{ style: { width: "100%", minWidth: 0, textOverflow: "ellipsis" } }}
          style={{ minWidth: 0 }}
          onChange={(_, { value }) =>
            setMeaning(profile.heading, { ...(likely.get(value) ?? others.get(value))!, part: undefined })
          }
        >
          {!meaning && <option value="">Choose…</option>}
          {listed(likely)}
          <optgroup label="Other meanings">{listed(others)}</optgroup>
        </Select>
      </Field>
      {mayBeOfPart && (
        <ChoiceField
          label={`${profile.heading} applies to`}
          value={meaning.part ?? ""}
          options={new Map([["", "Every part"], ...parts.map((part) => [part, part] as const)])}
          onChange={(part) => setMeaning(profile.heading, { ...meaning, part: part || undefined })}
        />
      )}
    </>
  );
}

/** What a column's codes were taken to stand for, set in under it. */
export function Codes({ column, drafting }: { column: ColumnDraft; drafting: Drafting }): ReactElement | null {
  const known = column.rows.filter(({ asked, code, field }) => !asked && code !== undefined && field !== "ignore");
  if (known.length === 0) return null;
  return (
    <div
      style={{
        display: "grid",
        gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
        gap: 8,
        alignItems: "end",
        paddingLeft: 12,
      }}
    >
      {known.map((row) => {
        const isOwn = row.field === column.meaning?.field && !column.question;
        const label = isOwn ? `“${row.code}”` : undefined;
        return <ValueField key={rowKeyOf(row)} row={row} drafting={drafting} label={label} />;
      })}
    </div>
  );
}

function samplesOf({ profile: { values }, meaning }: ColumnDraft): string {
  const isDate = meaning !== undefined && FIELDS[meaning.field].kind === "date";
  const shown = values.slice(0, SAMPLES).map((value) => {
    const text = isDate && typeof value === "number" && value > 0 && value < 1e6 ? showDay(value) : formatPlain(value);
    return text.length > LONGEST_SAMPLE ? `${text.slice(0, LONGEST_SAMPLE)}…` : text;
  });
  return shown.length === 0 ? "empty" : shown.join(" · ");
}
