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
import { formatNumber, formatPercent } from "../../../format";
import { numberIn, useCalculation } from "../../../hooks";
import type { ExplainForm } from "../settings";
import { Start, SubjectFields } from "../subject";
import {
  ESTIMATES,
  isRelative,
  type SensitivityName,
  measureExposure,
  measureIn,
  type Measures,
  shockHeadline,
  shockRises,
  shockSentence,
  useExposure,
} from "./exposure";
import { exposureReport } from "./report";

const MEASURES: Record<Exclude<SensitivityName, "value">, string> = {
  entropy_p: "Entropy, proportional",
  entropy_c: "Entropy, constant",
  duration_p: "Duration, proportional",
  duration_c: "Duration, constant",
  convexity_mortality: "Convexity, mortality",
  convexity_interest: "Convexity, interest",
  convexity_cross: "Convexity, cross",
};

/** Where one basis's risk lies, by age and term, and what a longevity shock would cost. */
export function OneBasis({ form }: { form: ExplainForm }): ReactElement {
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
              header={["Measure", "Amount", "Over the value"]}
              rows={totals.records.flatMap(({ measure, relative, amount }) =>
                measure === "value" ? [] : [[MEASURES[measure], formatNumber(amount), formatNumber(relative)]],
              )}
            />
          )}
        </Outcome>
      </Section>
      <StatusBar of={measures}>
        {(found) => (
          <>
            Longevity shock: <b>{shockHeadline(found)}</b>
          </>
        )}
      </StatusBar>
    </Doubts>
  );
}

function Answer({ measures, fall }: { measures: Measures; fall: number }): ReactElement {
  const rises = shockRises(measures);
  const key = isRelative(measures) ? "relative" : "amount";
  const figure = (label: string, measure: SensitivityName): { label: string; value: string } => ({
    label: key === "amount" ? `${label} × value` : label,
    value: formatNumber(measureIn(measures, measure)[key]),
  });
  const figures = [
    { label: "Value", value: formatNumber(measureIn(measures, "value").amount) },
    figure("Entropy", "entropy_p"),
    figure("Duration", "duration_c"),
    figure("Interest convexity", "convexity_interest"),
  ];
  const keyBars = (name: string, noun: string, { records }: Measures["ages"]): ReactElement => (
    <Chart
      kind="bar"
      title={`${name} by ${noun}${key === "amount" ? ", as amounts" : ""}`}
      height={170}
      x={records.map(({ group }) => group)}
      series={[{ name, values: records.map((band) => numberIn(band[key])) }]}
    />
  );
  return (
    <>
      <AnswerCard label="Longevity shock" value={shockHeadline(measures)} figures={figures}>
        {shockSentence(measures, fall)}
      </AnswerCard>
      {keyBars("Entropy", "age", measures.ages)}
      {keyBars("Duration", "term", measures.terms)}
      {!rises.some(Number.isNaN) && (
        <Chart
          kind="bar"
          horizontal
          title="The shock, estimated and exact"
          x={Object.keys(ESTIMATES)}
          series={[{ name: "Change in value", values: rises }]}
          formatY={key === "amount" ? undefined : (rise) => formatPercent(rise)}
        />
      )}
    </>
  );
}
