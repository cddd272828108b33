import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Day, showDay } from "../../src/tables/extracts/calendar";
import { NO_DATE, readDay } from "../../src/tables/extracts/dates";

/** The day that some typed text is, if it reads one way only. */
export function typedDay(text: string): Day | undefined {
  // A number is a date half typed, and no serial.
  const day = /^\s*\d{1,7}\s*$/.test(text) ? NO_DATE : readDay(text, undefined);
  return typeof day === "number" && day !== NO_DATE ? day : undefined;
}

interface DateFieldProps {
  readonly label?: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

/** A date, with how it was read. */
export function DateField({ label = "Valuation date", value, onChange }: DateFieldProps): ReactElement {
  const day = typedDay(value);
  const inWords = day && new Date(showDay(day)).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
  return (
    <Field
      label={label}
      size="small"
      hint={inWords}
      validationState={day ? "none" : "warning"}
      validationMessage={day ? undefined : "Write it as 2025-12-31 or 31 Dec 2025."}
    >
      <Input
        size="medium"
        style={{ minWidth: 0 }}
        input={{ style: { width: "100%" } }}
        value={value}
        autoComplete="off"
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}
