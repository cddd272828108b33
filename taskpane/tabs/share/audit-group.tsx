import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Actions, Group, InsertExample, Note, WriteToSheet } from "../../components";
import { useWorkbook } from "../../hooks";

/** Makes the audit sheet of the selected figure, for the policy that the user names. */
export function AuditGroup(): ReactElement {
  const workbook = useWorkbook();
  const [pick, setPick] = useState("");
  return (
    <Group title="For an auditor">
      <div>A sheet that rebuilds any policy in Excel’s own formulas, and ties it to its block’s total.</div>
      <Note>First select a value, entropy, duration or hedge ratio, in a LIFE formula or on a report.</Note>
      <Field
        label="Policy"
        size="small"
        hint="Its id, or its row on the sheet, as in “row 12”. Put semicolons between several."
      >
        <Input
          size="medium"
          value={pick}
          placeholder="All of a small block, else the first"
          autoComplete="off"
          input={{ style: { width: "100%" } }}
          onChange={(_, { value }) => setPick(value)}
        />
      </Field>
      <Actions>
        <WriteToSheet
          label="Audit sheet"
          plan={async (life) => (await import("./audit-cell")).auditActiveCell(workbook, life, pick)}
        />
        <InsertExample
          primary={false}
          plan={async () => (await import("../../../src/workbook/examples/examples")).examplePlan("values")}
        />
      </Actions>
    </Group>
  );
}
