import type { ReactElement } from "react";
import { deviation, mean, quantile, sorted } from "../../../src/core/numerics/statistics";
import { Chart, DataTable, Note, NumberField, Outcome, StandInNote, WAITING } from "../../components";
import { formatNumber, withSign } from "../../format";
import { type Calculation, type Records, useCalculation } from "../../hooks";
import { type Drivers, ranked, valuesOf } from "./answer";
import { CORRELATIONS, densitiesOf } from "./density";
import { FACTORS, formatOf } from "./factors";
import { argumentsOf, correlatedPair, drawCount, type DriversForm, type DriversStudy } from "./study";

// The first points of the sequence are an even sample too.
const DOTS = 512;

/** The value against each factor. */
export function ScatterPlots({ study, drivers }: { study: DriversStudy; drivers: Calculation<Drivers> }): ReactElement {
  if (!drivers.value) return WAITING;
  const draws = drivers.value.draws.records.slice(0, DOTS);
  const plots = study.factors
    .filter(({ low, high }) => low < high)
    .map(({ name }) => (
      <Chart
        key={name}
        kind="scatter"
        title={`Value against ${name}`}
        x={draws.map((draw) => draw[name])}
        xTitle={FACTORS[name].meaning}
        formatX={formatOf(name)}
        series={[{ name: "Value", values: draws.map(({ value }) => value) }]}
        height={160}
      />
    ));
  return (
    <>
      <Note>Each dot is one draw of all the factors. The narrower the cloud, the more its factor explains.</Note>
      {plots}
    </>
  );
}

/** The value's density as improvement and interest move against each other, apart, and together. */
export function Densities({ study }: { study: DriversStudy }): ReactElement {
  const pair = correlatedPair(study);
  const samples = useCalculation(
    pair ? [study] : null,
    async (life) => {
      const values: number[][] = [];
      for (const [index, correlation] of CORRELATIONS.entries()) {
        const part = life.part(index, CORRELATIONS.length);
        const rows = [[...(pair ?? []), correlation]];
        values.push(valuesOf(await part.factorSample(...argumentsOf(study), drawCount(study), study.seed, rows)));
      }
      return values;
    },
    { asks: true },
  );
  return (
    <Outcome of={samples} empty={pair ? WAITING : <Note>Give both improvement and interest a range to see this.</Note>}>
      {(values) => <DensityChart samples={values} />}
    </Outcome>
  );
}

function DensityChart({ samples }: { samples: number[][] }): ReactElement {
  const curves = densitiesOf(samples);
  if (!curves) return <Note>The value barely varies over these ranges.</Note>;
  const names = CORRELATIONS.map((correlation) => withSign(formatNumber(correlation)));
  return (
    <>
      <Chart
        kind="line"
        title="Density of the value, by correlation of improvement with interest"
        x={curves.x}
        xTitle="Value"
        formatX={formatNumber}
        series={curves.densities.map((values, index) => ({ name: names[index], values, dashed: index === 1 }))}
      />
      <Note>Above 0, faster improvement comes with higher interest.</Note>
      <DataTable
        label="The value by correlation"
        header={["Correlation", "Mean", "Standard deviation", "95% point"]}
        rows={samples.map((values, index) => [
          names[index],
          ...[mean(values), deviation(values), quantile(sorted(values), 0.95)].map(formatNumber),
        ])}
      />
    </>
  );
}

/** The measures that look at the whole distribution, and so hold for correlated factors. */
export function Distribution({ form: { study, settings, update } }: { form: DriversForm }): ReactElement {
  const pair = correlatedPair(study);
  const correlation = pair ? [[...pair, settings.correlation]] : null;
  const measures = useCalculation(
    [study, correlation],
    (life) => life.importance(...argumentsOf(study), study.samples, study.seed, correlation),
    { asks: true },
  );
  return (
    <>
      {pair && (
        <NumberField
          label="Correlation of improvement with interest"
          hint="Above 0, faster improvement comes with higher interest."
          value={settings.correlation}
          min={-0.99}
          max={0.99}
          onChange={(value) => update({ correlation: value })}
        />
      )}
      <Outcome of={measures} empty={WAITING}>
        {(table) => (
          <>
            <DistributionChart measures={ranked(table.records, ({ delta }) => delta)} />
            <StandInNote of={[table]} change="change in value" />
          </>
        )}
      </Outcome>
    </>
  );
}

function DistributionChart({ measures }: { measures: readonly Records["importance"][] }): ReactElement {
  return (
    <>
      <Chart
        kind="bar"
        horizontal
        title="How far knowing a factor moves the value's distribution"
        x={measures.map(({ factor }) => factor)}
        series={[
          { name: "Borgonovo", values: measures.map(({ delta }) => delta) },
          { name: "Kolmogorov-Smirnov", values: measures.map(({ ks }) => ks) },
          { name: "Pearson", values: measures.map(({ pearson }) => pearson) },
        ]}
        formatY={(measure) => formatNumber(Number(measure.toFixed(3)))}
      />
      <Note>The first two run from 0 (no effect) to 1. Pearson&apos;s correlation also shows the direction.</Note>
    </>
  );
}
