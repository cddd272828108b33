import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isRangeName } from "../../../src/workbook/builder/import-plan";

const LONGEST_STEM = 22;

/** A name that Excel would take, made from a file's: "Pensioners 2025.csv" gives pensioners_2025. */
export function nameFrom(file: string | undefined): string | undefined {
  const words =
    (file ?? "")
      .replace(/\.\w{2,4}$/, "")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  // A sheet is named after it, with an ending, and has only 31 characters.
  const name = words.reduce(
    (sofar, word) => (sofar.length + word.length < LONGEST_STEM ? [sofar, word].filter(Boolean).join("_") : sofar),
    "",
  );
  return isRangeName(name) ? name : undefined;
}

interface NameFieldProps {
  readonly label: string;
  readonly value: string;
  readonly taken?: boolean;
  readonly onChange: (text: string) => void;
}

export function NameField({ label, value, taken, onChange }: NameFieldProps): ReactElement {
  const problem = !isRangeName(value.trim())
    ? "Use letters, digits and _, unlike a cell’s address."
    : taken
      ? "The workbook has that name already."
      : undefined;
  return (
    <Field label={label} size="small" validationMessage={problem}>
      <Input size="medium" value={value} autoComplete="off" onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}
