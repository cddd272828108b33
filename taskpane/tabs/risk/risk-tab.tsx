import type { ReactElement } from "react";
import {
  Actions,
  AnswerAndInputs,
  Doubts,
  EmptyState,
  InsertTables,
  NearlyThere,
  Outcome,
  Page,
  Section,
  StatusBar,
  WAITING,
  WriteToSheet,
} from "../../components";
import { formatNumber } from "../../format";
import { useCalculation } from "../../hooks";
import { AgainstCapital } from "./against-capital";
import { Answer, ByPart } from "./answer";
import { assess } from "./assess";
import { Fans } from "./fans";
import { Fit } from "./fit";
import { FutureChange } from "./future-change";
import { Inputs } from "./inputs";
import { riskReport } from "./risk-report";
import { DEFAULTS, type RiskForm, tablesOf, useForm } from "./setup";

const DETAILS = { "Risk by part": ByPart, "Against capital": AgainstCapital };

export default function RiskTab(): ReactElement {
  const form = useForm();
  const { setup } = form;
  const assessed = useCalculation([setup], (life) => assess(life, setup), { asks: true });
  const [tables, curve] = setup.own.map((range) => (range.status === "empty" ? undefined : range));
  const assessment = assessed.value;
  return (
    <Doubts of={[{ policies: setup.policies, mortality: tables, interest: curve }]} tables={tablesOf(setup)}>
      <Page title="Risk" intro="How far future mortality and interest may move the value." settings={form.status}>
        <AnswerAndInputs
          of={assessed}
          answer={
            <Outcome of={assessed} empty={<Missing form={form} />}>
              {(done) => (
                <>
                  <Answer setup={setup} assessment={done} />
                  <Actions>
                    <WriteToSheet plan={(_, context) => riskReport(setup, done, context)} />
                  </Actions>
                </>
              )}
            </Outcome>
          }
        >
          <Section title="Inputs" open>
            <Inputs form={form} />
          </Section>
        </AnswerAndInputs>
        {Object.entries(DETAILS).map(([title, Detail]) => (
          <Section key={title} title={title}>
            {assessment ? (
              <Outcome of={assessed}>{() => <Detail setup={setup} assessment={assessment} />}</Outcome>
            ) : (
              WAITING
            )}
          </Section>
        ))}
        <Section title="Fit and residuals">
          <Fit setup={setup} />
        </Section>
        <Section title="Fan charts">
          <Fans form={form} />
        </Section>
        <Section title="Future change in value">
          <FutureChange setup={setup} />
        </Section>
        <StatusBar of={assessed}>
          {({ risk }) => (
            <>
              Value at risk: <b>{formatNumber(risk.records[0].value_at_risk)}</b>
            </>
          )}
        </StatusBar>
      </Page>
    </Doubts>
  );
}

/** What stands in the way of an answer. The example is offered only where it replaces nothing. */
function Missing({ form: { settings, update } }: { form: RiskForm }): ReactElement {
  const { deaths, exposures, model, interestHistory, interestModel, interest, policies, tables, curve } = settings;
  if ([deaths, exposures, model, interestHistory, interestModel, interest].some(Boolean)) {
    return (
      <NearlyThere needs="an age or block, a history or model of mortality, and one of interest unless its model is “A fixed rate or curve”" />
    );
  }
  const example = (
    <InsertTables
      sheet="Risk example"
      tables={["annuity_book", "interest_history", "deaths", "exposures"]}
      onAdded={({ names }) =>
        update({
          ...DEFAULTS,
          tables,
          curve,
          deaths: names.deaths,
          exposures: names.exposures,
          interestHistory: names.interest_history,
          syntheticDeaths: names.deaths,
          syntheticInterest: names.interest_history,
          policies: policies || names.annuity_book,
        })
      }
    />
  );
  return (
    <EmptyState title="Find the value at risk" action={example}>
      Choose policies and histories of mortality and interest above, or start from a synthetic example.
    </EmptyState>
  );
}
