import { Field, Input } from "@fluentui/react-components";
import { useContext, type ReactElement } from "react";
import { formatPlain } from "../format";
import { typedNumber } from "../hooks/typed-cells";
import { useLocalText } from "../hooks/use-local-text";
import { toHeld, toLocal } from "../separators";
import { SeparatorsContext } from "../shell/context";

interface NumberRules {
  readonly label: string;
  readonly hint?: string;
  /** Shown in the empty field: what leaving it blank means. */
  readonly placeholder?: string;
  /** Shown after the number: "years". */
  readonly unit?: string;
  /** Limits on the value: decimals, in a percent field. */
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly whole?: boolean;
}

/** Text that is no fit number gives NaN, for which calculations wait. An optional field gives null when blank. */
type NumberFieldProps = NumberRules &
  (
    | { readonly optional?: false; readonly value: number; readonly onChange: (value: number) => void }
    | { readonly optional: true; readonly value: number | null; readonly onChange: (value: number | null) => void }
  );

export function NumberField(props: NumberFieldProps): ReactElement {
  return <NumericInput {...props} percent={false} />;
}

/** The user types 1.5 or 1.5%, and the value is 0.015. */
export function PercentField(props: NumberFieldProps): ReactElement {
  return <NumericInput {...props} unit={props.unit ? `% ${props.unit}` : "%"} percent />;
}

function NumericInput(props: NumberFieldProps & { percent: boolean }): ReactElement {
  const { label, hint, placeholder, unit, min = -Infinity, max = Infinity, whole, optional, percent, value } = props;
  const textOf = (number: number | null): string =>
    number === null || Number.isNaN(number) ? "" : formatPlain(percent ? number * 100 : number);
  const separators = useContext(SeparatorsContext);
  const local = (number: number): string => toLocal(textOf(number), separators);

  function read(text: string): { value: number | null; problem?: string } {
    if (text.trim() === "") return optional ? { value: null } : { value: NaN, problem: "Enter a number." };
    const number = typedNumber(percent ? text.replace(/%?\s*$/, "%") : text);
    const wrong = (problem: string): { value: number; problem: string } => ({ value: NaN, problem });
    if (Number.isNaN(number)) return wrong(`Enter a number, such as 1${separators.decimal}5.`);
    if (props.above !== undefined && number <= props.above) return wrong(`Enter more than ${local(props.above)}.`);
    if (number < min) return wrong(`Enter ${local(min)} or more.`);
    if (number > max) return wrong(`Enter ${local(max)} or less.`);
    return whole && !Number.isInteger(number) ? wrong("Enter a whole number.") : { value: number };
  }

  const { text, note, type } = useLocalText(textOf(value), { isSame: (held) => Object.is(read(held).value, value) });
  const { problem } = read(toHeld(text, separators));
  return (
    <Field label={label} size="small" hint={problem ? undefined : (note ?? hint)} validationMessage={problem}>
      <Input
        size="medium"
        value={text}
        placeholder={placeholder}
        autoComplete="off"
        inputMode="decimal"
        input={{ style: { width: "100%" } }}
        contentAfter={unit ? { children: unit, style: { fontSize: 12, whiteSpace: "nowrap" } } : undefined}
        onChange={(_, data) => (props.onChange as (value: number | null) => void)(read(type(data.value)).value)}
      />
    </Field>
  );
}
