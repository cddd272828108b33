import type { ReactElement } from "react";
import { Chart, DataTable, Note, Outcome, WAITING } from "../../components";
import { formatNumber } from "../../format";
import { numberIn, type Records, type ResultCells, useCalculation } from "../../hooks";
import { fitMortality, isFitted } from "./assess";
import { HeatMap } from "./heat-map";
import type { MortalityInputs, RiskSetup } from "./setup";

const SERIES = {
  a: ["a: the level of ln μ", "Age"],
  b: ["b: each age's share of the trend", "Age"],
  k: ["k: the trend", "Year"],
  k1: ["k1: the level of logit q", "Year"],
  k2: ["k2: its slope in age", "Year"],
};

/** The fitted models, and how well the mortality fits. */
export function Fit({ setup: { mortality, interest } }: { setup: RiskSetup }): ReactElement {
  const fitted = useCalculation(isFitted(interest.source) ? [interest] : null, (life) =>
    life.interestModel(interest.range, interest.source),
  );
  return (
    <>
      {mortality.source === "given" ? (
        <Note>The mortality model is given, so there is no fit to show.</Note>
      ) : (
        <MortalityFit inputs={mortality} />
      )}
      <Outcome of={fitted}>{(model) => <Parameters label="Interest, as a force" model={model.records} />}</Outcome>
    </>
  );
}

function MortalityFit({ inputs }: { inputs: Exclude<MortalityInputs, { source: "given" }> }): ReactElement {
  const fit = useCalculation([inputs], async (life) => {
    const model = await fitMortality(life, inputs);
    return { model, residuals: await life.modelResiduals(model, inputs.deaths, inputs.exposures, inputs.column) };
  });
  return (
    <Outcome of={fit} empty={WAITING}>
      {({ model, residuals }) => (
        <>
          <Residuals table={residuals} isCounted={inputs.exposures.status === "ready"} />
          {Object.entries(SERIES).map(([name, [title, xTitle]]) => {
            const rows = model.records.filter(({ parameter }) => parameter === name);
            const series = [{ name, values: rows.map(({ value }) => numberIn(value)) }];
            return (
              rows.length > 0 && (
                <Chart
                  key={name}
                  kind="line"
                  title={title}
                  xTitle={xTitle}
                  x={rows.map(({ index }) => numberIn(index))}
                  series={series}
                  height={150}
                />
              )
            );
          })}
          <Parameters label="Mortality" model={model.records} />
        </>
      )}
    </Outcome>
  );
}

function Residuals({ table, isCounted }: { table: ResultCells; isCounted: boolean }): ReactElement {
  const all = table
    .slice(1)
    .flatMap((row) => row.slice(1).map(numberIn))
    .filter(Number.isFinite);
  const typical = Math.sqrt(all.reduce((sum, residual) => sum + residual ** 2, 0) / all.length);
  const size = `Their root mean square is ${formatNumber(typical)}${isCounted ? "; chance alone gives about 1" : ""}.`;
  // A scale of at least 3 keeps a fit that is as good as chance allows from looking worse than it is.
  const scale = Math.max(isCounted ? 3 : 0.01, Number((2.5 * typical).toPrecision(1)));
  return (
    <>
      <HeatMap title="Residuals by age and year" table={table} scale={scale} description={size} />
      <Note>
        {isCounted ? "Deviance residuals" : "Logarithms of observed over fitted rates"}: orange is heavier mortality
        than fitted. {size} Diagonal streaks are cohort effects, which these models leave out.
      </Note>
    </>
  );
}

function Parameters({ label, model }: { label: string; model: readonly Records["leeCarter"][] }): ReactElement {
  const rows = model.filter(({ parameter, value }) => typeof value === "number" && !(parameter in SERIES));
  return (
    <DataTable
      label={`${label}: parameters`}
      header={[label, "Value"]}
      rows={rows.map(({ parameter, value }) => [parameter, formatNumber(value)])}
    />
  );
}
