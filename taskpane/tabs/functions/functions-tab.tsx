import { Button, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Refusal } from "../../../src/core/refusal";
import { EmptyState, Note, Outcome, Page, Section } from "../../components";
import { useCalculation } from "../../hooks";
import { FunctionList } from "./function-list";
import { type FunctionHelp, searchHelp } from "./help";

/** Search the functions, read their help, and insert a working example. */
export default function FunctionsTab(): ReactElement {
  const help = useCalculation([], loadHelp);
  return (
    <Page title="Functions" intro="Type any of these in a cell as =LIFE.NAME(…).">
      <Outcome of={help}>{(all) => <Catalogue all={all} />}</Outcome>
      {help.status === "refused" && <Button onClick={help.retry}>Try again</Button>}
    </Page>
  );
}

function Catalogue({ all }: { readonly all: readonly FunctionHelp[] }): ReactElement {
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState<string | null>(null);
  const found = query.trim() === "" ? null : searchHelp(all, query);
  const topics = [...new Set(all.map(({ topic }) => topic))];
  const list = (label: string, functions: readonly FunctionHelp[]): ReactElement => (
    <FunctionList label={label} functions={functions} open={open} onOpen={setOpen} />
  );
  return (
    <>
      <Field label="Search">
        <Input
          type="search"
          value={query}
          placeholder="annuity, duration, improvement…"
          onChange={(_, { value }) => setQuery(value)}
          onKeyDown={({ key }) => key === "Enter" && setOpen(found?.[0]?.name ?? null)}
        />
      </Field>
      <div role="status">
        <Note>{found ? `${found.length} of ${all.length} functions` : `${all.length} functions, by topic`}</Note>
      </div>
      {found?.length === 0 && (
        <EmptyState title="No function matches">Try fewer words, or clear the search to browse by topic.</EmptyState>
      )}
      {found && found.length > 0 && list("Matches", found)}
      {!found &&
        topics.map((topic) => (
          <Section key={topic} title={topic}>
            {list(
              topic,
              all.filter((help) => help.topic === topic),
            )}
          </Section>
        ))}
    </>
  );
}

async function loadHelp(): Promise<FunctionHelp[]> {
  try {
    return await (await fetch("reference.json")).json();
  } catch {
    throw new Refusal("The help could not be loaded; check the connection and try again.");
  }
}
