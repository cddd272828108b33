import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useCatalogue } from "../catalogue";
import { useShowTab } from "../hooks/use-show-tab";
import { InsertTables } from "./actions";
import { EmptyState } from "./layout";

/** What a tab shows in a workbook that has no policies or tables yet: the way to bring some in, and an example. */
export function NoData({ onExample }: { onExample?: (names: Readonly<Record<string, string>>) => void }): ReactElement {
  const showTab = useShowTab();
  const { addBlock, addTable } = useCatalogue();
  function list(names: Readonly<Record<string, string>>): void {
    addBlock({ name: names.annuity_book, holds: "annuities", date: "" });
    addTable({ name: names.annuitants, holds: "mortality", title: "Example annuitants", source: "Example" });
    onExample?.(names);
  }
  const actions = (
    <>
      <Button appearance="primary" onClick={() => showTab("Data")}>
        Go to Data
      </Button>
      <InsertTables
        primary={false}
        sheet="Value example"
        tables={["annuity_book", "annuitants"]}
        onAdded={({ names }) => list(names)}
      />
    </>
  );
  return (
    <EmptyState title="Start with your data" action={actions}>
      Drop a policy extract and mortality tables on the Data tab, or try a synthetic block.
    </EmptyState>
  );
}
