import type { ReactElement } from "react";
import { Actions, Group, InsertExample, Note, Page, WriteToSheet } from "../../components";
import { useWorkbook } from "../../hooks";
import { ValuesCopyGroup } from "./values-copy-group";

/** Two ways to hand a workbook to someone who does not have the add-in. */
export default function ShareTab(): ReactElement {
  const workbook = useWorkbook();
  return (
    <Page
      title="Share"
      intro="A colleague with the add-in can open this workbook as it is. These are for everyone else."
    >
      <ValuesCopyGroup />
      <Group title="For an auditor">
        <div>A new sheet that rebuilds a figure year by year in Excel’s own formulas, linked to your inputs.</div>
        <Note>
          First select a cell with a LIFE annuity, assurance, endowment, present value, entropy, duration or hedge
          ratio.
        </Note>
        <Actions>
          <WriteToSheet
            label="Audit sheet"
            plan={async (life) => (await import("./audit-cell")).auditActiveCell(workbook, life)}
          />
          <InsertExample
            primary={false}
            plan={async () => (await import("../../../src/workbook/examples/examples")).examplePlan("values")}
          />
        </Actions>
      </Group>
    </Page>
  );
}
