import { type ReactElement, useMemo } from "react";
import { basisIn, basisNames, useCatalogue, useProposal } from "../../../catalogue";
import {
  Actions,
  AnswerAndInputs,
  ChoiceField,
  Doubts,
  EmptyState,
  InsertTables,
  MortalityField,
  NearlyThere,
  Notice,
  Outcome,
  Picker,
  RangeField,
  Section,
  StatusBar,
  WAITING,
  WriteToSheet,
} from "../../../components";
import { study } from "../../../engine/ask";
import { withRecords } from "../../../engine/typed-calls";
import { formatPercent } from "../../../format";
import { type Records, useCalculation, useRange, useSettings } from "../../../hooks";
import { useBasisAt } from "../dates/basis-year";
import { ExtractFields, useDatedExtract } from "../dates/extract-fields";
import {
  DEFAULTS,
  experienceProposal,
  type ExperienceInputs,
  type ExperienceSettings,
  splitsOf,
  studyOf,
} from "./inputs";
import { NewBasis } from "./new-basis";
import { experienceReport } from "./report";
import { Answer, Split } from "./results";

const KEYS = { mortality: "mortality", interest: "interest" } as const;

/** Actual against expected deaths in an extract. */
export function ExperienceView(): ReactElement | null {
  const catalogue = useCatalogue();
  const [saved, save, status] = useSettings("experience", 1, DEFAULTS);
  const [settings, update] = useProposal(saved, save, status.loaded ? experienceProposal(catalogue, saved) : {});
  const dated = useDatedExtract(settings);
  const { extract, mapping, from, to } = dated;
  const splits = useMemo(() => splitsOf(extract.values, mapping.values), [extract.values, mapping.values]);
  const by = splits.includes(settings.by) ? settings.by : "";
  const mortality = useRange(settings.mortality, "mortality");
  const ageBreaks = useRange(by ? "" : settings.ageBreaks, "numbers", { optional: true });
  const inputs: ExperienceInputs = { ...dated, mortality, ageBreaks, by };
  const basis = useBasisAt(mortality, from, (name) => {
    const names = basisNames(name);
    update({ mortality: names.mortality, interest: names.interest });
  });
  const result = useCalculation(from && to && !basis.isHeld ? [inputs] : null, async (life) => {
    const found = await study(
      life,
      "experienceWithDoubts",
      extract,
      mapping,
      mortality,
      from,
      to,
      ageBreaks,
      by || null,
    );
    return { table: withRecords<Records["experience"]>(found.cells), doubts: found.doubts };
  });
  if (!status.loaded || !catalogue.status.loaded) return null;

  const chosen = basisIn(catalogue, { mortality: mortality.text })?.doubts ?? [];
  const answer = (
    <Outcome of={result} empty={basis.question ?? <Start settings={settings} update={update} />}>
      {({ table }) => (
        <>
          <Answer all={table.records[0]} period={`from ${from} to ${to}`} />
          {table.records.length > 1 && <Split rows={table.records.slice(1)} noun={by || "age"} />}
          <Actions>
            <WriteToSheet plan={(_, context) => experienceReport(inputs, table, context)} />
          </Actions>
        </>
      )}
    </Outcome>
  );
  return (
    <Doubts of={[]} tables={[mortality]} also={[...chosen, ...(result.value?.doubts ?? [])]}>
      {status.problem && <Notice intent="warning">{status.problem}</Notice>}
      <AnswerAndInputs of={result} answer={answer}>
        <Section title="Inputs" open>
          <ChoiceField
            label="Split by"
            value={by}
            options={new Map([["", "Band of age"], ...splits.map((heading) => [heading, heading] as const)])}
            onChange={(heading) => update({ by: heading })}
          />
          {!by && (
            <RangeField
              label="Age breaks"
              hint="Ages at which a band starts: 75, 85."
              range={ageBreaks}
              onChange={(text) => update({ ageBreaks: text })}
            />
          )}
          <ExtractFields
            settings={settings}
            read={dated}
            onChange={update}
            onBlock={(block) => update(studyOf(catalogue, block))}
          />
          <Picker keys={KEYS} settings={settings} onChange={update} />
          <MortalityField
            label="Expected mortality"
            range={mortality}
            onChange={(text) => update({ mortality: text })}
          />
        </Section>
      </AnswerAndInputs>
      <Section title="A new basis from this experience" open>
        {result.value ? (
          <NewBasis
            all={result.value.table.records[0]}
            inputs={inputs}
            old={basis.form}
            weight={settings.weight}
            onWeight={(weight) => update({ weight })}
          />
        ) : (
          WAITING
        )}
      </Section>
      <StatusBar of={result}>
        {({ table }) => (
          <>
            Actual over expected: <b>{formatPercent(table.records[0].ratio, 1)}</b>
          </>
        )}
      </StatusBar>
    </Doubts>
  );
}

function Start({
  settings,
  update,
}: {
  settings: ExperienceSettings;
  update: (changes: Partial<ExperienceSettings>) => void;
}): ReactElement {
  if (settings.extract || settings.mortality) {
    return <NearlyThere needs="an extract with its mapping, two dates and the expected mortality" />;
  }
  const action = (
    <InsertTables
      sheet="Experience example"
      tables={["scheme_extract", "scheme_mapping", "pensioners"]}
      onAdded={({ names }) =>
        update({
          extract: names.scheme_extract,
          mapping: names.scheme_mapping,
          mortality: names.pensioners,
          from: "2020-12-31",
          to: "2025-12-31",
        })
      }
    />
  );
  return (
    <EmptyState title="Did as many die as the basis expected?" action={action}>
      Choose an extract with dates of death, and the mortality to set it against, or try a synthetic example.
    </EmptyState>
  );
}
