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
  Outcome,
  PercentField,
  Section,
  StatusBar,
  WAITING,
  WriteToSheet,
} from "../../../components";
import { formatNumber, formatPercent, withSign } from "../../../format";
import { column, labels, type Result, useCalculation } from "../../../hooks";
import type { Form } from "../settings";
import { Start, SubjectFields } from "../subject";
import {
  ESTIMATES,
  measureExposure,
  measureIn,
  type Measures,
  shockRises,
  shockSentence,
  useExposure,
} from "./exposure";
import { exposureReport } from "./report";

const MEASURES = {
  entropy_p: "Entropy, proportional",
  entropy_c: "Entropy, constant",
  duration_p: "Duration, proportional",
  duration_c: "Duration, constant",
  convexity_mortality: "Convexity, mortality",
  convexity_interest: "Convexity, interest",
  convexity_cross: "Convexity, cross",
};

/** Where one basis's risk lies, by age and term, and what a longevity shock would cost. */
export function OneBasis({ form }: { form: Form }): ReactElement {
  const { update } = form;
  const exposure = useExposure(form.settings);
  const { mortality, interest, fall } = exposure;
  const measures = useCalculation([exposure], (life) => measureExposure(life, exposure));
  const start = (
    <Start
      title="Where does the risk lie?"
      form={form}
      fields={[mortality]}
      tables={["new_mortality", "new_curve"]}
      example={(names) => ({ mortality: names.new_mortality, interest: interest.text || names.new_curve })}
    >
      Choose mortality and interest above, or try a synthetic example.
    </Start>
  );
  return (
    <Doubts of={[exposure]}>
      <AnswerAndInputs
        of={measures}
        answer={
          <Outcome of={measures} empty={start}>
            {(found) => (
              <>
                <Answer measures={found} fall={fall} />
                <Actions>
                  <WriteToSheet plan={(_, context) => exposureReport(exposure, found, context)} />
                </Actions>
              </>
            )}
          </Outcome>
        }
      >
        <Section title="Inputs" open>
          <Group title="Basis">
            <Picker
              keys={{ mortality: "mortality", interest: "interest" }}
              settings={form.settings}
              onChange={update}
            />
            <MortalityField range={mortality} onChange={(text) => update({ mortality: text })} />
            <InterestField range={interest} onChange={(text) => update({ interest: text })} />
            <PercentField
              label="Fall in mortality"
              above={0}
              max={1}
              hint="The Solvency II shock is 20%. Here it is taken off the force of mortality; taken off q, it would be a little stronger."
              value={fall}
              onChange={(value) => update({ fall: value })}
            />
          </Group>
          <SubjectFields form={form} subject={exposure} />
        </Section>
      </AnswerAndInputs>
      <Section title="All sensitivities">
        <Outcome of={measures} empty={WAITING}>
          {({ totals }) => (
            <DataTable
              label="All sensitivities"
              header={["Measure", "Relative", "Amount"]}
              rows={Object.entries(MEASURES).map(([name, words]) => {
                const { relative, amount } = measureIn(totals, name);
                return [words, formatNumber(relative), formatNumber(amount)];
              })}
            />
          )}
        </Outcome>
      </Section>
      <StatusBar of={measures}>
        {(found) => (
          <>
            Longevity shock: <b>{withSign(formatPercent(shockRises(found).at(-1), 1))}</b>
          </>
        )}
      </StatusBar>
    </Doubts>
  );
}

function Answer({ measures, fall }: { measures: Measures; fall: number }): ReactElement {
  const { totals, ages, terms } = measures;
  const rises = shockRises(measures);
  const isRelative = !rises.some(Number.isNaN);
  const figures = [
    { label: "Value", value: formatNumber(measureIn(totals, "value").amount) },
    { label: "Entropy", value: formatNumber(measureIn(totals, "entropy_p").relative) },
    { label: "Duration", value: formatNumber(measureIn(totals, "duration_c").relative) },
    { label: "Interest convexity", value: formatNumber(measureIn(totals, "convexity_interest").relative) },
  ];
  const keyBars = (name: string, noun: string, table: Result): ReactElement => (
    <Chart
      kind="bar"
      title={`${name} by ${noun}${isRelative ? "" : ", as amounts"}`}
      height={170}
      x={labels(table, "group")}
      series={[{ name, values: column(table, isRelative ? "relative" : "amount") }]}
    />
  );
  return (
    <>
      <AnswerCard label="Longevity shock" value={withSign(formatPercent(rises.at(-1), 1))} figures={figures}>
        {shockSentence(measures, fall)}
      </AnswerCard>
      {keyBars("Entropy", "age", ages)}
      {keyBars("Duration", "term", terms)}
      {isRelative && (
        <Chart
          kind="bar"
          horizontal
          title="The shock, estimated and exact"
          x={Object.keys(ESTIMATES)}
          series={[{ name: "Change in value", values: rises }]}
          formatY={(rise) => formatPercent(rise)}
        />
      )}
    </>
  );
}
