import type { ReactElement } from "react";
import { Note, Notice } from "../../components";
import { useRange } from "../../hooks";
import { ExtractForm } from "./extract/extract-form";

/** An extract that stands in the workbook. It follows edits to its cells. */
export function RangeContents({ reference }: { reference: string }): ReactElement {
  const { values, formula, problem } = useRange(reference, "policies");
  if (problem) return <Notice intent="error">{problem}</Notice>;
  if (!values) return <Note>Reading…</Note>;
  const table = formula.includes("[#") ? formula : undefined;
  return (
    <ExtractForm
      grid={values}
      source={reference}
      stem={table?.replace(/\[.*/, "")}
      reference={reference}
      table={table}
    />
  );
}
