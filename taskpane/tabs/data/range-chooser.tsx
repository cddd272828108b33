import { Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { ActionButton, Actions } from "../../components";
import { useWorkbook } from "../../hooks";

/** Takes an extract from cells that the workbook already has. */
export function RangeChooser({ onChoose }: { onChoose: (reference: string) => void }): ReactElement {
  const workbook = useWorkbook();
  const [text, setText] = useState("");
  const typed = text.trim().replace(/^=\s*/, "");
  return (
    <>
      <Field
        label="Extract, with its headings"
        size="small"
        hint="A table is used where it is. Other cells are copied to one."
      >
        <Input
          size="medium"
          value={text}
          placeholder="Address, name or table"
          autoComplete="off"
          onChange={(_, data) => setText(data.value)}
        />
      </Field>
      <Actions>
        <ActionButton
          label={typed ? "Use this range" : "Use the selection"}
          action={async () => onChoose(typed || (await workbook.selection()))}
        />
      </Actions>
    </>
  );
}
