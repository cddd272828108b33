import { Field as FormField, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ExtractField } from "../../../../src/tables/extracts/fields";
import { UNSURE } from "../../../../src/tables/extracts/mapping";
import { type DraftRow, keyOf, LEAVE_OUT } from "../../../../src/tables/extracts/propose/draft";
import { ChoiceField } from "../../../components";
import { useLocalText } from "../../../hooks/use-local-text";
import type { Drafting } from "./use-draft";
import { FIELD_TITLES, VALUE_CHOICES, VALUE_HINTS } from "./wording";

interface ValueFieldProps {
  /** A code's row or a constant's, which need not be in the mapping yet. */
  readonly row: DraftRow;
  readonly drafting: Drafting;
  readonly label?: string;
}

/** What a code stands for, or what holds for the whole block. */
export function ValueField({ row, drafting: { answers, setValues }, label: given }: ValueFieldProps): ReactElement {
  const field = row.field as ExtractField;
  const key = keyOf(row);
  const isOpen = row.value === UNSURE;
  const title = FIELD_TITLES[field] ?? row.field;
  const label =
    given ??
    (row.code !== undefined
      ? `${row.column} “${row.code}”: ${title.toLowerCase()}`
      : row.part
        ? `${title} of ${row.part}`
        : title);
  const value = answers.values[key] ?? (isOpen ? "" : String(row.value ?? (row.code === undefined ? "" : 0)));
  const local = useLocalText(value);
  const choices = VALUE_CHOICES[field];
  const warning = isOpen ? "The extract does not say." : undefined;
  if (!choices) {
    const hint = [
      (row.code === undefined || row.asked) && VALUE_HINTS[field],
      isOpen && row.code !== undefined && `To drop these policies, type ${LEAVE_OUT}.`,
    ]
      .filter(Boolean)
      .join(" ");
    return (
      <FormField
        label={label}
        size="small"
        hint={local.note ?? (hint || undefined)}
        validationState={isOpen ? "warning" : "none"}
        validationMessage={warning}
      >
        <Input
          size="medium"
          value={local.text}
          autoComplete="off"
          onChange={(_, data) => setValues({ [key]: local.type(data.value) })}
        />
      </FormField>
    );
  }
  const options = new Map([
    ...(value in choices || value === LEAVE_OUT ? [] : [[value, value || "Choose…"] as const]),
    ...Object.entries(choices),
  ]);
  if (row.code !== undefined && field !== "status") options.set(LEAVE_OUT, "Leave these policies out");
  return (
    <ChoiceField
      label={label}
      warning={warning}
      value={value}
      options={options}
      onChange={(chosen) => setValues({ [key]: chosen })}
    />
  );
}
