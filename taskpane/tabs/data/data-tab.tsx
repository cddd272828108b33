import { Button } from "@fluentui/react-components";
import { type ReactElement, useCallback, useContext, useEffect, useRef, useState } from "react";
import { useCatalogue } from "../../catalogue";
import { ActionButton, Actions, FileDrop, Note, Notice, Page, Section } from "../../components";
import { type LifeCaller, useShowTab } from "../../hooks";
import { ShownContext } from "../../shell/context";
import { DateField } from "../../components/date-field";
import { InsertBar } from "./insert-bar";
import { NamedBlocks } from "./named-blocks";
import type { Offer } from "./offers";
import { RangeChooser } from "./range-chooser";
import { SourceCard } from "./source-card";
import { type DataSource, type KnownMapping, SharedContext } from "./sources";

export default function DataTab(): ReactElement {
  const catalogue = useCatalogue();
  const showTab = useShowTab();
  const [sources, setSources] = useState<readonly DataSource[]>([]);
  const [offers, setOffers] = useState<Readonly<Record<number, Offer | null>>>({});
  const [declared, setDeclared] = useState<readonly { holds: "extract" | KnownMapping }[]>([]);
  const [inserted, setInserted] = useState<readonly string[]>([]);
  const [date, setDate] = useState("");
  const count = useRef(0);

  // A file that is chosen again, perhaps mended, takes the place of its earlier self.
  const add = useCallback((more: readonly ({ name: string } & ({ file: File } | { reference: string }))[]) => {
    const added = more.map((source) => ({ ...source, id: ++count.current }));
    setSources((before) => [...before.filter(({ name }) => !added.some((other) => other.name === name)), ...added]);
    setInserted([]);
  }, []);
  const addFiles = useCallback(
    (files: readonly File[]) => add(files.map((file) => ({ name: file.name, file }))),
    [add],
  );
  const remove = (source: DataSource): void => setSources((before) => before.filter((other) => other !== source));
  const offer = useCallback((id: number, made: Offer | null) => setOffers((before) => ({ ...before, [id]: made })), []);
  const declare = useCallback((holds: "extract" | KnownMapping) => {
    const entry = { holds };
    setDeclared((before) => [...before, entry]);
    return () => setDeclared((before) => before.filter((other) => other !== entry));
  }, []);
  useDroppedFiles(addFiles);

  const pending = sources.flatMap((source) => (offers[source.id] ? { source, ...offers[source.id]! } : []));
  async function insert(life: LifeCaller): Promise<void> {
    const ready = pending.filter(({ needs }) => !needs);
    setInserted([]);
    for (const [index, { source, insert: insertOne }] of ready.entries()) {
      const sentence = await insertOne(life.part(index, ready.length));
      setInserted((before) => [...before, sentence]);
      remove(source);
    }
  }

  const mappings = declared.flatMap(({ holds }) => (holds === "extract" ? [] : holds));
  return (
    <Page
      title="Data"
      intro="Policy extracts, mortality tables and curves, as they were exported or published."
      settings={catalogue.status}
    >
      <FileDrop what="files" several onFiles={addFiles}>
        Drop CSV, text, XML or .xlsx files here, several at once if you like. They stay on this computer.
      </FileDrop>
      {inserted.map((sentence) => (
        <Notice key={sentence}>{sentence}</Notice>
      ))}
      {inserted.length > 0 && sources.length === 0 && (
        <Actions>
          <Button appearance="primary" onClick={() => showTab("Basis")}>
            Go to Basis
          </Button>
        </Actions>
      )}
      {declared.some(({ holds }) => holds === "extract") && <DateField value={date} onChange={setDate} />}
      <SharedContext.Provider value={{ date, mappings, declare }}>
        {sources.map((source) => (
          <SourceCard key={source.id} source={source} onOffer={offer} onRemove={() => remove(source)} />
        ))}
      </SharedContext.Provider>
      {sources.length + catalogue.blocks.length === 0 && <WhatIsRead onExample={addFiles} />}
      <Section title="From a range in this workbook">
        <RangeChooser onChoose={(reference) => add([{ name: reference, reference }])} />
      </Section>
      <NamedBlocks />
      {pending.length > 0 && (
        <InsertBar pending={pending.map(({ source, needs }) => ({ name: source.name, needs }))} onInsert={insert} />
      )}
    </Page>
  );
}

/** A file that misses the drop zone would otherwise replace the whole page. */
function useDroppedFiles(onFiles: (files: readonly File[]) => void): void {
  const shown = useContext(ShownContext);
  useEffect(() => {
    function drag(event: DragEvent): void {
      if (!shown || event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") onFiles([...event.dataTransfer.files]);
    }
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const) window.addEventListener(type, drag, { signal: listening.signal });
    return () => listening.abort();
  }, [shown, onFiles]);
}

async function exampleFiles(): Promise<File[]> {
  const [{ WORKING_DAY_FILES }, { writeCsv }] = await Promise.all([
    import("../../../src/workbook/examples/working-day"),
    import("../../../src/tables/formats/csv"),
  ]);
  return WORKING_DAY_FILES.map(({ name, rows }) => new File([writeCsv(rows)], name));
}

function WhatIsRead({ onExample }: { onExample: (files: readonly File[]) => void }): ReactElement {
  return (
    <>
      <Actions>
        <ActionButton label="Try four synthetic files" action={async () => onExample(await exampleFiles())} />
      </Actions>
      <Note>
        <b>Policies:</b> an extract with its own headings, codes and dates. You are asked only what it does not say.
      </Note>
      <Note>
        <b>Mortality:</b> Society of Actuaries tables and improvement scales, national life tables, the Human Mortality
        Database, and your own rates by age.
      </Note>
      <Note>
        <b>Interest:</b> EIOPA and central banks’ curves, inflation curves, histories, and your own rates by term.
      </Note>
    </>
  );
}
