import type { ReactElement } from "react";
import { Refusal } from "../../../../src/core/refusal";
import { basisNames, useCatalogue, useProposal } from "../../../catalogue";
import {
  Actions,
  AnswerAndInputs,
  AnswerCard,
  Chart,
  Doubts,
  EmptyState,
  InsertTables,
  NearlyThere,
  Note,
  Notice,
  Outcome,
  Section,
  StatusBar,
  WAITING,
  WriteToSheet,
} from "../../../components";
import { study } from "../../../engine/ask";
import { formatNumber, withSign } from "../../../format";
import { type Calculation, type LifeCaller, type Records, useCalculation, useSettings } from "../../../hooks";
import { useBasisAt } from "../dates/basis-year";
import { inFieldNames } from "../field-names";
import { Bands, Behind, LivesTable } from "./details";
import { MovementFields } from "./fields";
import { argumentsOf, DEFAULTS, KEYS, limitsOf, movementProposal, type MovementSettings, useInputs } from "./inputs";
import { movementReport } from "./report";
import { amountsOf, CASH_FLOWS_NOTE, headlineOf, notesIn, sentenceAbout, STEPS } from "./steps";

/** Why a block's value moved between two dates. */
export function MovementView(): ReactElement | null {
  const catalogue = useCatalogue();
  const [saved, save, status] = useSettings("movement", 1, DEFAULTS);
  const [settings, update] = useProposal(saved, save, status.loaded ? movementProposal(catalogue, saved) : {});
  const { inputs, dated, making } = useInputs(settings);
  const follow = (side: "old" | "new") => (copy: string, original: string) => {
    const keys = KEYS[side];
    const { mortality, interest } = basisNames(copy);
    const isWhole = settings[keys.interest] === basisNames(original).interest;
    update({ [keys.mortality]: mortality, ...(isWhole && { [keys.interest]: interest }) });
  };
  const bases = [
    useBasisAt(inputs.old.mortality, inputs.old.date, follow("old")),
    useBasisAt(inputs.new.mortality, inputs.new.date, follow("new")),
  ];
  const result = useCalculation(bases.some(({ isHeld }) => isHeld) ? null : [inputs], async (life) => {
    const { old, new: later, years, ageBreaks, termBreaks } = inputs;
    if (years < 0) throw new Refusal(`The old date, ${old.date}, is after the new one, ${later.date}; swap them.`);
    return life.movement(...argumentsOf(inputs), ageBreaks, termBreaks).catch(inFieldNames);
  });
  const rows = result.value?.records;
  const detailOf = (life: LifeCaller): ReturnType<typeof study<"movementDetail">> =>
    study(life, "movementDetail", ...argumentsOf(inputs));
  const detail = useCalculation(rows ? [argumentsOf(inputs)] : null, detailOf);
  if (!status.loaded || !catalogue.status.loaded) return null;

  // Until one extract has made its two blocks, that work stands for the answer.
  const shown = (making.value || making.status === "waiting" ? result : making) as typeof result;
  const doubts = [...notesIn(rows ?? []), ...(making.value ? limitsOf(dated) : [])];
  const answer = (
    <Outcome of={shown} empty={bases[0].question ?? bases[1].question ?? <Start settings={settings} update={update} />}>
      {(table) => (
        <>
          <Answer rows={table.records} />
          <Actions>
            <WriteToSheet
              plan={async (life, context) =>
                movementReport(inputs, table, detail.value ?? (await detailOf(life)), context)
              }
            />
          </Actions>
        </>
      )}
    </Outcome>
  );
  return (
    <Doubts of={[inputs.old, inputs.new]} also={doubts}>
      {status.problem && <Notice intent="warning">{status.problem}</Notice>}
      <AnswerAndInputs of={shown as Calculation<unknown>} answer={answer}>
        <Section title="Inputs" open>
          <MovementFields settings={settings} update={update} inputs={inputs} dated={dated} />
        </Section>
      </AnswerAndInputs>
      <Section title="Reconciliation of lives" open>
        <Outcome of={detail} empty={WAITING}>
          {({ lives }) => <LivesTable lives={lives} />}
        </Outcome>
      </Section>
      <Section title="The policies behind each bar" open>
        <Outcome of={detail} empty={WAITING}>
          {({ largest }) => <Behind largest={largest} amounts={amountsOf(rows!)} />}
        </Outcome>
      </Section>
      <Section title="The change of basis by band">{rows ? <Bands rows={rows} /> : WAITING}</Section>
      <StatusBar of={shown}>
        {(table) => (
          <>
            Movement in value: <b>{headlineOf(table.records)}</b>
          </>
        )}
      </StatusBar>
    </Doubts>
  );
}

function Answer({ rows }: { rows: readonly Records["movement"][] }): ReactElement {
  const amounts = amountsOf(rows);
  const sum = (...steps: (keyof typeof STEPS)[]): string =>
    withSign(formatNumber(steps.reduce((total, step) => total + (amounts.get(step) ?? 0), 0)));
  const figures = [
    { label: "Opening value", value: formatNumber(amounts.get("opening")) },
    { label: "Closing value", value: formatNumber(amounts.get("closing")) },
    { label: "Exits, net of expected", value: sum("expectedExits", "actualExits") },
    { label: "Change of basis", value: sum("longevity", "financial", "inflation") },
  ];
  return (
    <>
      <AnswerCard label="Movement in value" value={headlineOf(rows)} figures={figures}>
        {sentenceAbout(rows)}
      </AnswerCard>
      <Chart
        kind="waterfall"
        horizontal
        title="From the opening value to the closing"
        x={[...amounts.keys()].map((step) => STEPS[step].name)}
        series={[{ name: "Amount", values: [...amounts.values()] }]}
      />
      <Note>{CASH_FLOWS_NOTE}</Note>
    </>
  );
}

function Start({
  settings,
  update,
}: {
  settings: MovementSettings;
  update: (changes: Partial<MovementSettings>) => void;
}): ReactElement {
  const isExtract = settings.source === "extract";
  if (settings.oldMortality || (isExtract ? settings.extract : settings.oldPolicies || settings.newPolicies)) {
    const blocks = isExtract ? "an extract with its mapping and two dates" : "two blocks";
    return <NearlyThere needs={`${blocks}, and mortality and interest at each date`} />;
  }
  const action = (
    <InsertTables
      sheet="Movement example"
      tables={["scheme_extract", "scheme_mapping", "pensioners", "old_curve", "new_curve"]}
      onAdded={({ names }) =>
        update({
          source: "extract",
          extract: names.scheme_extract,
          mapping: names.scheme_mapping,
          from: "2024-12-31",
          to: "2025-12-31",
          oldMortality: names.pensioners,
          newMortality: names.pensioners,
          oldInterest: names.old_curve,
          newInterest: names.new_curve,
        })
      }
    />
  );
  return (
    <EmptyState title="Why did the liability move?" action={action}>
      Choose last year's block and this year's, each with its basis, or try a synthetic example.
    </EmptyState>
  );
}
