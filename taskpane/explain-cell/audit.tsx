import type { ReactElement } from "react";
import { Notice } from "../components/notice";
import { Outcome } from "../components/outcome";
import { useCalculation, useWorkbook } from "../hooks";
import { auditActiveCell } from "../tabs/share/audit-cell";

/** Adds the audit sheet of the cell that was active at the user's latest request. */
export default function Audit({ request }: { request: number }): ReactElement {
  const workbook = useWorkbook();
  const added = useCalculation([request], async (life) => workbook.addSheet(await auditActiveCell(workbook, life)));
  return <Outcome of={added}>{({ name }) => <Notice intent="success">Added the sheet “{name}”.</Notice>}</Outcome>;
}
