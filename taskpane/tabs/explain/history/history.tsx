import type { ReactElement } from "react";
import {
  Actions,
  AnswerAndInputs,
  Doubts,
  AnswerCard,
  Chart,
  Note,
  Notice,
  Outcome,
  Section,
  StatusBar,
  WAITING,
  WriteToSheet,
} from "../../../components";
import { formatNumber, formatPercent, formatPlain, withSign } from "../../../format";
import { numberIn, useCalculation } from "../../../hooks";
import type { ExplainForm } from "../settings";
import { headlineOf, sentenceAbout } from "../story";
import { Start, SubjectFields } from "../subject";
import { HistoryFields } from "./fields";
import { BANDED, COVARIANCE, type HistoryChart, PACES, PARTS, SENSITIVITIES, VALUE } from "./figures";
import { historyReport } from "./report";
import {
  bandsIn,
  bandsOf,
  explainHistory,
  type HistoryFindings,
  isRelative,
  missingYears,
  REAL_DATA,
  storyOf,
  type HistoryStudy,
  SYNTHETIC,
  useStudy,
  type Years,
} from "./study";

const percent = (share: number): string => formatPercent(share);

/** A value through history, and why it moved each year. */
export function History({ form }: { form: ExplainForm }): ReactElement {
  const study = useStudy(form.settings);
  // Smoothing takes a moment, and does not depend on the bands.
  const { source, mortality, column: population, interest, policies, years } = study;
  const findings = useCalculation([source, mortality, population, interest, policies, years], (life) =>
    explainHistory(life, study),
  );
  const detail = (title: string, show: (found: HistoryFindings) => ReactElement): ReactElement => (
    <Section title={title}>
      <Outcome of={findings} empty={WAITING}>
        {(found) => (found.table.length > 2 ? show(found) : <Note>A change needs at least two years.</Note>)}
      </Outcome>
    </Section>
  );
  return (
    <Doubts of={[{ policies }]} tables={[...mortality, interest]}>
      <AnswerAndInputs
        of={findings}
        answer={
          <Outcome of={findings} empty={<StartHistory form={form} study={study} />}>
            {(found) => <Answer study={study} findings={found} />}
          </Outcome>
        }
      >
        <Section title="Inputs" open>
          <HistoryFields form={form} study={study} />
          <SubjectFields form={form} subject={study} />
        </Section>
      </AnswerAndInputs>
      {detail("Paces and sensitivities", ({ table }) => (
        <>
          <YearChart figure={PACES} table={table} />
          <YearChart figure={SENSITIVITIES} table={table} />
          <Note>
            Where entropy is the higher, a 1% fall in mortality adds more than a 1% fall in the force of interest.
          </Note>
        </>
      ))}
      {detail("Bands over time", (found) => (
        <Bands study={study} findings={found} />
      ))}
      {detail("General improvement and covariance", ({ table }) => (
        <>
          <YearChart figure={COVARIANCE} table={table} />
          <Note>
            The general part is what the mean improvement among deaths would have added, had it come at every age.
          </Note>
        </>
      ))}
      <StatusBar of={findings}>
        {({ table }) => (
          <>
            Change in value: <b>{headlineFor(table)}</b>
          </>
        )}
      </StatusBar>
    </Doubts>
  );
}

function headlineFor(table: Years): string {
  const story = storyOf(table);
  return story ? headlineOf(story) : "–";
}

function StartHistory({ form, study }: { form: ExplainForm; study: HistoryStudy }): ReactElement {
  return (
    <Start
      title="How has the value moved over the years?"
      form={form}
      fields={[...study.mortality, study.interest]}
      tables={["deaths", "exposures", "interest_history"]}
      example={({ deaths, exposures, interest_history: interestHistory }) => ({
        source: study.source === "rates" ? "crude" : study.source,
        deaths,
        exposures,
        interestHistory,
        syntheticDeaths: deaths,
        column: "",
        firstYear: null,
        lastYear: null,
      })}
    >
      Choose a history of mortality and one of interest above, or try a synthetic example. {REAL_DATA}
    </Start>
  );
}

function Answer({ study, findings }: { study: HistoryStudy; findings: HistoryFindings }): ReactElement {
  const { table } = findings;
  const [{ year: first, value: before }, { year: last, value: after }] = [table.records[0], table.records.at(-1)!];
  if (first === last) {
    return <Notice intent="warning">Only {first} is in both histories, and a change needs at least two years.</Notice>;
  }
  const story = storyOf(table);
  const gaps = missingYears(table);
  const figures = [
    { label: `Value in ${first}`, value: formatNumber(before) },
    { label: `Value in ${last}`, value: formatNumber(after) },
    { label: "Longevity part", value: withSign(formatNumber(story?.longevity.amount)) },
    { label: "Financial part", value: withSign(formatNumber(story?.financial.amount)) },
  ];
  const areBandsRead = [study.ageBreaks, study.termBreaks].every(
    ({ status }) => status === "ready" || status === "empty",
  );
  return (
    <>
      <AnswerCard
        label="Change in value"
        value={headlineFor(table)}
        unit={`from ${first} to ${last}`}
        figures={figures}
      >
        {story ? sentenceAbout(story) : "The value is 0 in some years, so its relative changes have no meaning."}
      </AnswerCard>
      {study.isSynthetic && (
        <Notice>
          {SYNTHETIC} {REAL_DATA}
        </Notice>
      )}
      {gaps && <Notice intent="warning">{gaps}</Notice>}
      <YearChart figure={VALUE} table={table} />
      <YearChart figure={PARTS} table={table} />
      <Actions>
        <WriteToSheet
          disabled={!areBandsRead}
          plan={async (life, context) => historyReport(study, table, await bandsOf(life, study, findings), context)}
        />
      </Actions>
    </>
  );
}

function YearChart({ figure, table }: { figure: HistoryChart; table: Years }): ReactElement {
  const { title, columns, isChange, isShare, isStacked } = figure;
  const inMoney = isShare && !isRelative(table);
  const years = table.records.slice(isChange ? 1 : 0);
  return (
    <Chart
      kind={isStacked ? "bar" : "line"}
      stacked={isStacked}
      title={inMoney ? `${title}, as amounts` : title}
      x={years.map(({ year }) => year)}
      series={Object.entries(columns).map(([name, key]) => ({
        name,
        values: years.map((year, row) => numberIn(year[key]) * (inMoney ? table.records[row].value : 1)),
      }))}
      formatX={formatPlain}
      formatY={isChange && !inMoney ? percent : undefined}
    />
  );
}

function Bands({ study, findings }: { study: HistoryStudy; findings: HistoryFindings }): ReactElement {
  const bands = useCalculation([study], (life) => bandsOf(life, study, findings));
  const { records } = findings.table;
  const inMoney = !isRelative(findings.table);
  const common = { x: records.slice(1).map(({ year }) => year), formatX: formatPlain };
  const ending = inMoney ? ", as amounts" : "";
  return (
    <Outcome of={bands} empty={WAITING}>
      {(table) =>
        BANDED.flatMap(({ component, noun, sensitivity }) => {
          const series = (key: "relative" | "sensitivity"): { name: string; values: number[] }[] =>
            bandsIn(table, component).map(([name, years]) => ({
              name,
              values: years.map((year, row) => numberIn(year[key]) * (inMoney ? records[row].value : 1)),
            }));
          return [
            <Chart
              key={component}
              {...common}
              kind="bar"
              stacked
              title={`${component} part by ${noun}${ending}`}
              series={series("relative")}
              formatY={inMoney ? undefined : percent}
            />,
            <Chart
              key={sensitivity}
              {...common}
              kind="line"
              title={`${sensitivity} by ${noun}${ending}`}
              series={series("sensitivity")}
            />,
          ];
        })
      }
    </Outcome>
  );
}
