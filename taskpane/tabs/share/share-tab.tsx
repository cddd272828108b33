import type { ReactElement } from "react";
import { Page } from "../../components";
import { AuditGroup } from "./audit-group";
import { ValuesCopyGroup } from "./values-copy-group";

/** Two ways to hand a workbook to someone who does not have the add-in. */
export default function ShareTab(): ReactElement {
  return (
    <Page
      title="Share"
      intro="A colleague with the add-in can open this workbook as it is. These are for everyone else."
    >
      <ValuesCopyGroup />
      <AuditGroup />
    </Page>
  );
}
