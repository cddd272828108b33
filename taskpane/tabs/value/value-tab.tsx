import type { ReactElement } from "react";
import { NoData, Page } from "../../components";

export default function ValueTab(): ReactElement {
  return (
    <Page title="Value">
      <NoData />
    </Page>
  );
}
