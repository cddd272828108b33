import { Fragment, type ReactElement, useContext, useEffect, useState } from "react";
import { perform } from "../../../../src/excel/perform";
import type { Grid } from "../../../../src/tables/cells/grid";
import { showDay } from "../../../../src/tables/extracts/calendar";
import { type Extract, readExtract } from "../../../../src/tables/extracts/extract";
import { type ExtractField, FIELDS } from "../../../../src/tables/extracts/fields";
import { mappingCells, UNSURE } from "../../../../src/tables/extracts/mapping";
import { UNTIMED } from "../../../../src/tables/extracts/plausibility";
import { keyOf } from "../../../../src/tables/extracts/propose/draft";
import { type ColumnProfile, profileExtract } from "../../../../src/tables/extracts/propose/profile";
import { isRangeName } from "../../../../src/workbook/builder/import-plan";
import { useCatalogue } from "../../../catalogue";
import { ChoiceField, Group, Note, Notice, Outcome, Section } from "../../../components";
import { formatNumber } from "../../../format";
import { useCalculation, useWorkbook } from "../../../hooks";
import { typedDay } from "../../../components/date-field";
import { NameField, nameFrom } from "../name-field";
import { useOffer, waitingFor } from "../offers";
import { type KnownMapping, SharedContext } from "../sources";
import { CheckResult } from "./check-result";
import { Codes, ColumnField } from "./column-field";
import { fitting, mappingsIn } from "./earlier-mappings";
import { freeBlockName, insertBlock } from "./insert-block";
import { holdsOf, useDraft } from "./use-draft";
import { ValueField } from "./value-field";
import { WholeBlock } from "./whole-block";

interface ExtractFormProps {
  readonly grid: Grid;
  /** Where it came from, for the record. */
  readonly source: string;
  /** What its block might be named after. */
  readonly stem?: string;
  /** Its cells, where they are in the workbook, and how a formula refers to them if they are a table. */
  readonly reference?: string;
  readonly table?: string;
}

interface Surveyed {
  readonly extract: Extract;
  readonly profiles: readonly ColumnProfile[];
  readonly mappings: readonly KnownMapping[];
}

/** An extract on its way to being a block: what each column means, what is unsure, and what is wrong. */
export function ExtractForm(props: ExtractFormProps): ReactElement {
  const workbook = useWorkbook();
  const { blocks } = useCatalogue();
  const { declare } = useContext(SharedContext);
  useEffect(() => declare("extract"), [declare]);
  const survey = useCalculation([props.grid], async (life): Promise<Surveyed> => {
    const extract = readExtract(props.grid);
    const profiles = await perform(() => profileExtract(extract), { onProgress: life.progress });
    return { extract, profiles, mappings: await mappingsIn(workbook, blocks) };
  });
  // The answers stay while a range that has been edited is read again.
  const [latest, setLatest] = useState<Surveyed>();
  if (survey.value && survey.value !== latest) setLatest(survey.value);
  useOffer(survey.status === "running" && !latest ? waitingFor("reading") : null);
  if (latest && survey.status !== "refused") return <Form {...props} {...latest} isCurrent={survey.value === latest} />;
  return <Outcome of={survey}>{() => null}</Outcome>;
}

function Form({
  grid,
  source,
  stem,
  reference,
  table,
  extract,
  profiles,
  mappings,
  isCurrent,
}: ExtractFormProps & Surveyed & { isCurrent: boolean }): ReactElement {
  const workbook = useWorkbook();
  const catalogue = useCatalogue();
  const shared = useContext(SharedContext);
  const known = fitting([...shared.mappings, ...mappings], extract);
  const [reused, setReused] = useState<string>();
  const earlier = reused === undefined ? known[0] : known.find(({ from }) => from === reused);
  const drafting = useDraft(profiles, earlier?.rows);
  const { draft, open } = drafting;
  const { mapping, columns } = draft;

  const date = typedDay(shared.date);
  const needsDate =
    !date && (shared.date.trim() !== "" || mapping.some(({ field }) => FIELDS[field as ExtractField]?.kind === "date"));
  const cells = mappingCells(mapping);
  const check = useCalculation(needsDate ? null : [grid, JSON.stringify(cells), date ?? null], (life) =>
    life.dataCheck(grid, cells, date),
  );
  // An open question is put by its own field, and need not be an error too.
  const isAsked = (message: string): boolean => message.includes(`still ${UNSURE}`) || message === UNTIMED;
  const rows = check.value?.records.filter(({ row, message }) => row || !isAsked(message)) ?? [];
  const errors = rows.filter(({ severity }) => severity === "error");

  const [typedName, setTypedName] = useState<string>();
  const suggested = freeBlockName(
    nameFrom(table ? `${stem}_block` : stem) ?? (holdsOf(mapping) === "both" ? "policies" : holdsOf(mapping)),
    catalogue.names,
  );
  const name = typedName?.trim() ?? suggested;
  const isTaken = freeBlockName(name, catalogue.names) !== name;

  function needs(): string | undefined {
    const wanted = [
      needsDate && "the valuation date",
      open > 0 && `${open} ${open === 1 ? "answer" : "answers"}`,
      (isTaken || !isRangeName(name)) && "another name",
    ].filter(Boolean);
    if (wanted.length > 0) return `needs ${wanted.join(" and ")}`;
    if (!check.value || !isCurrent) return "checking";
    // A bad cell can be mended in the sheet, but a bad mapping is best mended here.
    return errors.some(({ row }) => !row) ? "has an error to mend" : undefined;
  }
  useOffer({
    needs: needs(),
    async insert(life) {
      const taken = await insertBlock(life, workbook, catalogue, { name, extract, mapping, date, source, table });
      return `Added the block ${taken}${errors.length > 0 ? ", which has cells to mend before it can be valued" : ""}.`;
    },
  });

  const asked = columns.filter(({ question, rows: own }) => question || own.some((row) => row.asked));
  return (
    <>
      <Note>
        An extract of {formatNumber(profiles[0].filled + profiles[0].blanks)} policies in {columns.length} columns.
      </Note>
      <NameField label="Name for the block" value={typedName ?? suggested} taken={isTaken} onChange={setTypedName} />
      {known.length > 0 && (
        <ChoiceField
          label="Mapping"
          value={earlier?.from ?? ""}
          options={new Map([...known.map(({ from }) => [from, `As for ${from}`] as const), ["", "Propose a new one"]])}
          onChange={setReused}
        />
      )}
      {date && earlier?.date === showDay(date) && (
        <Notice intent="warning">
          The block {earlier.from} has the same valuation date; change it if this extract is a later one.
        </Notice>
      )}
      {asked.length > 0 && (
        <Group title="Questions">
          {asked.flatMap((column) => [
            column.question && <ColumnField key={column.profile.heading} column={column} drafting={drafting} />,
            ...column.rows.map((row) => row.asked && <ValueField key={keyOf(row)} row={row} drafting={drafting} />),
          ])}
        </Group>
      )}
      <WholeBlock drafting={drafting} />
      <Section title="Data check" open>
        <Outcome of={check} empty={<Note>The check needs the valuation date.</Note>}>
          {() => (
            <>
              <CheckResult rows={rows} reference={reference} />
              {!reference && errors.some(({ row }) => row) && (
                <Note>Once it is inserted, each problem links to its cell, where you can mend it.</Note>
              )}
            </>
          )}
        </Outcome>
      </Section>
      <Section title={`Columns (${columns.length})`} open>
        {columns.map((column) => (
          <Fragment key={column.profile.heading}>
            {!column.question && <ColumnField column={column} drafting={drafting} />}
            <Codes column={column} drafting={drafting} />
          </Fragment>
        ))}
      </Section>
    </>
  );
}
