import { Button } from "@fluentui/react-components";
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
  WriteToSheet,
} from "../../components";
import { useCalculation } from "../../hooks";
import { Answer, findDrivers } from "./answer";
import { Densities, Distribution, ScatterPlots } from "./details";
import { driversReport } from "./drivers-report";
import { ModelInputs, RangeInputs } from "./inputs";
import { type DriversForm, useForm } from "./study";
import { verdictOf } from "./verdict";

export default function DriversTab(): ReactElement {
  const form = useForm();
  const { study, settings, status } = form;
  const drivers = useCalculation(study.factors.length > 0 ? [study] : null, (life) => findDrivers(life, study), {
    asks: true,
  });
  return (
    <Doubts of={study.block ? [{ mortality: study.block[0], interest: study.block[1], policies: study.block[2] }] : []}>
      <Page title="Drivers" intro="Which assumption matters most to the value." settings={status}>
        <AnswerAndInputs
          of={drivers}
          answer={
            <Outcome of={drivers} empty={<Missing form={form} />}>
              {(found) => (
                <>
                  <Answer drivers={found} />
                  <Actions>
                    <WriteToSheet plan={(_, context) => driversReport(study, found, settings.correlation, context)} />
                  </Actions>
                </>
              )}
            </Outcome>
          }
        >
          <Section title="Inputs" open>
            <ModelInputs form={form} />
          </Section>
        </AnswerAndInputs>
        <Section title="Ranges" open>
          <RangeInputs form={form} />
        </Section>
        <Section title="Scatter plots">
          <ScatterPlots study={study} drivers={drivers} />
        </Section>
        <Section title="If improvement and interest are linked">
          <Densities study={study} />
        </Section>
        <Section title="Beyond the variance">
          <Distribution form={form} />
        </Section>
        <StatusBar of={drivers}>
          {({ sobol }) => (
            <>
              Dominant risk: <b>{verdictOf(sobol.records).headline}</b>
            </>
          )}
        </StatusBar>
      </Page>
    </Doubts>
  );
}

/** What stands in the way of an answer. */
function Missing({ form: { study, update } }: { form: DriversForm }): ReactElement {
  if (study.factors.length === 0) return <EmptyState title="No factor is ticked">Tick one under Ranges.</EmptyState>;
  if (!study.block?.every(({ status }) => status === "empty")) {
    return <NearlyThere needs={study.block ? "mortality, interest and an age or block" : "a range for every factor"} />;
  }
  const actions = (
    <>
      <InsertTables
        sheet="Drivers example"
        tables={["annuitants", "annuity_book"]}
        onAdded={({ names }) => update({ mortality: names.annuitants, interest: "4%", policies: names.annuity_book })}
      />
      <Button onClick={() => update({ model: "gompertz" })}>Try a Gompertz annuity</Button>
    </>
  );
  return (
    <EmptyState title="Is it mortality or interest?" action={actions}>
      Choose a mortality table, interest and policies below to rank the risks in their value, or try a synthetic
      example.
    </EmptyState>
  );
}
