import { Button, Field, Input, type FieldProps } from "@fluentui/react-components";
import { useContext, useId, useState, type ReactElement } from "react";
import { CaveatsContext, sentencesOf } from "../doubts/context";
import { formatPercent } from "../format";
import { useInspection } from "../hooks/use-inspection";
import { useLocalText } from "../hooks/use-local-text";
import type { RangeInput } from "../hooks/use-range";
import { useWorkbook } from "../hooks/use-workbook";
import { sentenceOf } from "../sentence";

export interface RangeFieldProps {
  readonly label: string;
  /** From useRange. */
  readonly range: RangeInput;
  readonly onChange: (text: string) => void;
  /** What the cells should hold; shown while the field is empty. */
  readonly hint?: string;
  readonly placeholder?: string;
}

/** An address, a name, a table or a typed number, with how it was read, or why not, underneath. */
export function RangeField({ label, range, onChange, hint, placeholder }: RangeFieldProps): ReactElement {
  const workbook = useWorkbook();
  const list = useId();
  const [names, setNames] = useState<string[]>([]);
  const [selectionProblem, setSelectionProblem] = useState<string>();
  const inspection = useInspection(range);
  const local = useLocalText(range.text, { isList: range.expected === "numbers" });
  const { doubts, fields } = useContext(CaveatsContext);
  const isUnchecked = !doubts && fields.includes(range.text);
  const busy = range.status === "reading" || (range.status === "ready" && (!inspection || isUnchecked));

  function change(text: string): void {
    setSelectionProblem(undefined);
    onChange(text);
  }

  function message(): Pick<FieldProps, "hint" | "validationMessage" | "validationState"> {
    const problem = selectionProblem ?? range.problem;
    if (problem) return { validationMessage: problem, validationState: "error" };
    if (range.status === "empty") return { hint };
    if (!inspection) return { hint: `Reading${range.progress ? `: ${formatPercent(range.progress, 0)}` : "…"}` };
    const { summary, state, detail = "" } = inspection;
    if (state !== "success") return { validationMessage: summary, validationState: state, hint: detail || undefined };
    const own = sentencesOf(doubts?.filter((doubt) => doubt.fields.includes(range.text)) ?? null);
    const more = own.length > 1 ? ` And ${own.length - 1} more, beside the answer.` : "";
    return {
      validationMessage: summary,
      validationState: own.length > 0 ? "warning" : isUnchecked ? "none" : "success",
      hint: own.length > 0 ? own[0] + more : detail || undefined,
    };
  }

  return (
    <Field label={label} size="small" aria-busy={busy} {...message()} {...(local.note && { hint: local.note })}>
      <Input
        size="medium"
        value={local.text}
        placeholder={placeholder ?? (range.optional ? "Optional" : "Address, name or table")}
        list={list}
        autoComplete="off"
        spellCheck={false}
        input={{ style: { width: "100%" } }}
        style={{ paddingRight: 2 }}
        // The names are only suggestions: without them the field still works.
        onFocus={() => workbook.names().then(setNames, () => setNames([]))}
        onChange={(_, { value }) => change(local.type(value))}
        contentAfter={
          <>
            <datalist id={list}>
              {names.map((name) => (
                <option key={name} value={name} />
              ))}
            </datalist>
            <Button
              appearance="subtle"
              size="small"
              aria-label={`Use selection for ${label}`}
              title="Use selection"
              icon={<SelectionIcon />}
              onClick={() => workbook.selection().then(change, (error) => setSelectionProblem(sentenceOf(error)))}
            />
          </>
        }
      />
    </Field>
  );
}

function SelectionIcon(): ReactElement {
  return (
    <svg width="18" height="18" viewBox="0 0 18 18" fill="none" stroke="currentColor" aria-hidden>
      <path d="M2.5 2.5h13v13h-13zM2.5 6.5h13M6.5 2.5v13" />
      <path d="M8.5 8.5h5v5h-5z" fill="currentColor" opacity="0.6" />
    </svg>
  );
}
