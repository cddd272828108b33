import type { ReactElement } from "react";
import { type ExtractField, FIELDS } from "../../../../src/tables/extracts/fields";
import { UNSURE } from "../../../../src/tables/extracts/mapping";
import { keyOf } from "../../../../src/tables/extracts/propose/draft";
import type { PolicyColumn } from "../../../../src/tables/policies/columns";
import { ChoiceField, Group, Section } from "../../../components";
import { constantKey, type Drafting, holdsOf } from "./use-draft";
import { ValueField } from "./value-field";

const PERIODS = { 12: "Monthly", 4: "Quarterly", 2: "Half-yearly", 1: "Yearly" };

/** What is often the same for every policy, and so in no column. */
const OPTIONAL: Record<"annuities" | "assurances", readonly ExtractField[]> = {
  annuities: [
    "escalation",
    "revaluation",
    "guarantee",
    "reversion",
    "married",
    "spouse_age_gap",
    "expense",
    "expense_escalation",
  ],
  assurances: [
    "premium_frequency",
    "lapse",
    "shape",
    "expense",
    "expense_escalation",
    "premium_expense",
    "claim_expense",
    "initial_expense",
    "retention",
  ],
};

/** What holds for the whole block: the timing and whatever else is needed, then whatever else may be wanted. */
export function WholeBlock({ drafting }: { drafting: Drafting }): ReactElement {
  const { columns, constants, mapping } = drafting.draft;
  const holds = holdsOf(mapping);
  const isInColumn = (field: ExtractField): boolean =>
    columns.some(({ rows }) =>
      rows.some(
        (row) =>
          row.code === undefined &&
          (row.field === field ||
            (field !== "spouse_age_gap" && FIELDS[row.field as ExtractField]?.gives.includes(field as PolicyColumn))),
      ),
    );
  const offered = [...new Set(holds === "both" ? Object.values(OPTIONAL).flat() : OPTIONAL[holds])].filter(
    (field) => !isInColumn(field),
  );
  // Asked together, since neither means much alone.
  const setsPayments = holds !== "assurances" && !isInColumn("timing") && !isInColumn("frequency");
  const isTimed = (field: string): boolean =>
    !isInColumn("timing") && (field === "timing" || (setsPayments && field === "frequency"));
  const leading = constants.filter(
    ({ field, asked, part }) => !isTimed(field) && (asked || part || !offered.includes(field as ExtractField)),
  );
  const rest = offered.filter((field) => !leading.some((row) => row.field === field && !row.part));
  const rowOf = (field: ExtractField): (typeof constants)[number] =>
    constants.find((row) => keyOf(row) === constantKey(field)) ?? { column: "", field };
  const given = rest.filter((field) => rowOf(field).value !== undefined).length;
  return (
    <>
      <Group title="For the whole block">
        {setsPayments ? <Payments drafting={drafting} /> : !isInColumn("timing") && <Timing drafting={drafting} />}
        {leading.map((row) => (
          <ValueField key={keyOf(row)} row={row} drafting={drafting} />
        ))}
      </Group>
      <Section title={`More for the whole block${given > 0 ? ` (${given} set)` : ""}`}>
        {rest.map((field) => (
          <ValueField key={field} row={rowOf(field)} drafting={drafting} />
        ))}
      </Section>
    </>
  );
}

function constantIn({ draft }: Drafting, field: ExtractField): string {
  const value = draft.constants.find((row) => keyOf(row) === constantKey(field))?.value;
  return value === undefined || value === UNSURE ? "" : String(value);
}

function Timing({ drafting }: { drafting: Drafting }): ReactElement {
  const isCover = holdsOf(drafting.draft.mapping) === "assurances";
  const value = constantIn(drafting, "timing");
  const words = isCover
    ? { continuous: "At death", arrears: "At the end of the period of death" }
    : { advance: "In advance", arrears: "In arrears" };
  return (
    <ChoiceField
      label={isCover ? "Claims are paid" : "Pensions are paid"}
      warning={value ? undefined : "The extract does not say."}
      value={value}
      options={new Map([...(value in words ? [] : [[value, value || "Choose…"] as const]), ...Object.entries(words)])}
      onChange={(timing) => drafting.setValues({ [constantKey("timing")]: timing })}
    />
  );
}

function Payments({ drafting }: { drafting: Drafting }): ReactElement {
  const [timing, frequency] = [constantIn(drafting, "timing"), constantIn(drafting, "frequency") || "1"];
  const options = new Map(timing ? [] : [["", "Choose…"]]);
  const periods = Object.entries(PERIODS).reverse();
  if (!(frequency in PERIODS)) periods.unshift([frequency, `${frequency} times a year`]);
  for (const [times, word] of periods)
    for (const when of ["advance", "arrears"]) options.set(`${when} ${times}`, `${word} in ${when}`);
  options.set("continuous 1", "Continuously");
  return (
    <ChoiceField
      label="Pensions are paid"
      warning={timing ? undefined : "The extract does not say."}
      value={timing && `${timing} ${frequency}`}
      options={options}
      onChange={(chosen) => {
        const [when, times] = chosen.split(" ");
        drafting.setValues({ [constantKey("timing")]: when, [constantKey("frequency")]: times });
      }}
    />
  );
}
