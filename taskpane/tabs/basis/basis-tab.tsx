import type { ReactElement } from "react";
import { NoData, Page } from "../../components";

export default function BasisTab(): ReactElement {
  return (
    <Page title="Basis">
      <NoData />
    </Page>
  );
}
