import type { ReactElement } from "react";
import {
  Actions,
  AnswerAndInputs,
  Doubts,
  Picker,
  AnswerCard,
  Chart,
  DataTable,
  Group,
  InterestField,
  MortalityField,
  Note,
  Notice,
  NumberField,
  Outcome,
  Section,
  StatusBar,
  WAITING,
  WriteToSheet,
} from "../../../components";
import type { DoubtedValuation } from "../../../doubts/doubts";
import { formatNumber, formatPercent, withSign } from "../../../format";
import { numberIn, useCalculation } from "../../../hooks";
import type { ExplainForm } from "../settings";
import { headlineOf, sentenceAbout } from "../story";
import { Start, SubjectFields } from "../subject";
import {
  type ChangeInputs,
  explainChange,
  explainVariance,
  stepNames,
  type ChangeTable,
  storyOf,
  unmatchedCauses,
  useChange,
} from "./change";
import { changeReport } from "./report";

/** The change between two bases, by band or by cause of death. */
export function TwoBases({ form }: { form: ExplainForm }): ReactElement {
  const change = useChange(form.settings);
  const result = useCalculation([change], (life) => explainChange(life, change));
  const valuationOn = (first: number): DoubtedValuation => ({
    policies: change.policies,
    mortality: change.bases[first],
    interest: change.bases[first + 1],
  });
  return (
    <Doubts of={[valuationOn(0), valuationOn(2)]}>
      <AnswerAndInputs
        of={result}
        answer={
          <Outcome of={result} empty={<StartChange form={form} change={change} />}>
            {(table) => (
              <>
                <Answer table={table} />
                {unmatchedCauses(change).map((sentence) => (
                  <Notice key={sentence} intent="warning">
                    {sentence}
                  </Notice>
                ))}
                <Waterfall title="From the old value to the new" table={table} byCause={change.byCause} />
                <Actions>
                  <WriteToSheet plan={(_, context) => changeReport(change, table, context)} />
                </Actions>
              </>
            )}
          </Outcome>
        }
      >
        <Section title="Inputs" open>
          <BasisFields form={form} change={change} side="old" />
          <BasisFields form={form} change={change} side="new" />
          <SubjectFields form={form} subject={change}>
            <NumberField
              label="Reserve after"
              optional
              min={0}
              unit="years"
              placeholder="0"
              hint="For policies still in force then."
              value={change.at}
              onChange={(at) => form.update({ at })}
            />
          </SubjectFields>
        </Section>
      </AnswerAndInputs>
      <Section title="Paces and sensitivities">
        <Outcome of={result} empty={WAITING}>
          {(table) => <Paces table={table} byCause={change.byCause} />}
        </Outcome>
      </Section>
      {!change.byCause && (
        <Section title="The change in variance">
          <Variance change={change} />
        </Section>
      )}
      <StatusBar of={result}>
        {(table) => (
          <>
            Change in value: <b>{headlineOf(storyOf(table))}</b>
          </>
        )}
      </StatusBar>
    </Doubts>
  );
}

function StartChange({ form, change }: { form: ExplainForm; change: ChangeInputs }): ReactElement {
  const [before, after] = change.byCause
    ? (["old_causes", "new_causes"] as const)
    : (["old_mortality", "new_mortality"] as const);
  const { oldInterest, newInterest } = form.settings;
  return (
    <Start
      title="Why did the value move?"
      form={form}
      fields={[change.bases[0], change.bases[2]]}
      tables={[before, after, "old_curve", "new_curve"]}
      example={(names) => ({
        [change.byCause ? "oldCauses" : "oldMortality"]: names[before],
        [change.byCause ? "newCauses" : "newMortality"]: names[after],
        oldInterest: oldInterest || names.old_curve,
        newInterest: newInterest || names.new_curve,
      })}
    >
      Choose the old and new {change.byCause ? "forces of mortality by cause" : "mortality"} and interest above, or try
      a synthetic example.
    </Start>
  );
}

function BasisFields({
  form,
  change,
  side,
}: {
  form: ExplainForm;
  change: ChangeInputs;
  side: "old" | "new";
}): ReactElement {
  const [mortality, interest] = change.bases.slice(side === "old" ? 0 : 2);
  const title = side === "old" ? "Old" : "New";
  return (
    <Group title={`${title} basis`}>
      <Picker
        title={title}
        keys={{
          ...(!change.byCause && { mortality: `${side}Mortality` as const }),
          interest: `${side}Interest` as const,
        }}
        settings={form.settings}
        onChange={form.update}
      />
      <MortalityField
        label={`${title} ${change.byCause ? "causes" : "mortality"}`}
        range={mortality}
        {...(change.byCause && { hint: "Ages beside one column of forces for each cause." })}
        onChange={(text) => form.update({ [`${side}${change.byCause ? "Causes" : "Mortality"}`]: text })}
      />
      <InterestField
        label={`${title} interest`}
        range={interest}
        onChange={(text) => form.update({ [`${side}Interest`]: text })}
      />
    </Group>
  );
}

function Answer({ table }: { table: ChangeTable }): ReactElement {
  const story = storyOf(table);
  const figures = [
    { label: "Old value", value: formatNumber(story.before) },
    { label: "New value", value: formatNumber(story.after) },
    { label: "Longevity part", value: withSign(formatNumber(story.longevity.amount)) },
    { label: "Financial part", value: withSign(formatNumber(story.financial.amount)) },
    ...(story.inflation ? [{ label: "Inflation part", value: withSign(formatNumber(story.inflation.amount)) }] : []),
  ];
  return (
    <AnswerCard label="Change in value" value={headlineOf(story)} figures={figures}>
      {sentenceAbout(story)}
    </AnswerCard>
  );
}

function Waterfall({ title, table, byCause }: { title: string; table: ChangeTable; byCause: boolean }): ReactElement {
  return (
    <Chart
      kind="waterfall"
      horizontal
      title={title}
      x={stepNames(table, byCause)}
      series={[{ name: "Amount", values: table.records.map(({ amount }) => amount) }]}
    />
  );
}

function Paces({ table, byCause }: { table: ChangeTable; byCause: boolean }): ReactElement {
  const { before, isRelative, inflation } = storyOf(table);
  const names = stepNames(table, byCause);
  const rows = table.records.map(({ amount, relative, pace, sensitivity }, row) => [
    names[row],
    formatPercent(pace, 2),
    formatNumber(numberIn(sensitivity) * (isRelative ? 1 : before)),
    withSign(isRelative ? formatPercent(relative, 2) : formatNumber(amount)),
  ]);
  return (
    <>
      <DataTable
        label="Paces and sensitivities"
        header={["Part", "Fall", "Sensitivity", "Effect"]}
        rows={rows.slice(1, -1)}
      />
      <Note>
        Effect = fall × sensitivity. Mortality falls by a share of itself, against its entropy; the force of interest
        falls by percentage points, against its duration.
        {!isRelative && " The old value is not above 0, so sensitivities and effects are amounts."}
        {inflation && " Inflation moves each future increase, within its limits, so it has no single fall."}
      </Note>
    </>
  );
}

function Variance({ change }: { change: ChangeInputs }): ReactElement {
  const result = useCalculation([change], (life) => explainVariance(life, change));
  return (
    <Outcome of={result} empty={WAITING}>
      {(table) => (
        <>
          <Waterfall title="Variance of today's present value" table={table} byCause={false} />
          <Note>Lives die independently. For an age at zero interest, this is the variance of the length of life.</Note>
        </>
      )}
    </Outcome>
  );
}
