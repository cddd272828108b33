import type { ReactElement } from "react";
import { LIMITS } from "../../../src/core/limits";
import { Refusal } from "../../../src/core/refusal";
import { Chart, FieldRow, Note, NumberField, Outcome, WAITING, type PlotSeries } from "../../components";
import { formatPercent } from "../../format";
import { type LifeCaller, numberIn, type ResultCells, useCalculation } from "../../hooks";
import { interestModel, mortalityModel } from "./assess";
import type { RiskForm } from "./setup";

/** A model's median with two bands, given how to pick one figure for each year from a projection. */
async function fanOf(
  life: LifeCaller,
  model: ResultCells,
  years: number,
  pick: (history: ResultCells) => number[],
): Promise<PlotSeries[]> {
  const at = async (quantile: number): Promise<number[]> => pick(await life.project(model, years, quantile));
  const values = await at(0.5);
  return [
    { name: "Middle 90%", values, low: await at(0.05), high: await at(0.95), colour: 0 },
    { name: "Middle 50%", values, low: await at(0.25), high: await at(0.75), colour: 0 },
  ];
}

function ratesAt(age: number, [, ...rows]: ResultCells): number[] {
  const row = rows.filter(([start]) => numberIn(start) <= age).at(-1);
  if (!row) throw new Refusal(`The model starts at age ${rows[0][0]}; choose that age or an older one.`);
  return row.slice(1).map(numberIn);
}

/** Where mortality and the one-year rate may go. */
export function Fans({ form: { setup, settings, update } }: { form: RiskForm }): ReactElement {
  const { fanAge, fanYears } = settings;
  const mortality = useCalculation([setup.mortality, fanAge, fanYears], async (life) => {
    const model = await mortalityModel(life, setup.mortality);
    const [header] = await life.project(model, fanYears);
    return {
      x: header.slice(1).map(numberIn),
      series: await fanOf(life, model, fanYears, (history) => ratesAt(fanAge, history)),
    };
  });
  const interest = useCalculation(
    setup.interest.source === "fixed" ? null : [setup.interest, fanYears],
    async (life) => {
      const model = await interestModel(life, setup.interest);
      const firstRates = (history: ResultCells): number[] =>
        history.slice(1).map(([, force]) => Math.expm1(numberIn(force)));
      return {
        x: (await life.project(model, fanYears)).slice(1).map(([year]) => numberIn(year)),
        series: await fanOf(life, model, fanYears, firstRates),
      };
    },
  );
  return (
    <>
      <FieldRow>
        <NumberField label="Age" min={0} max={120} value={fanAge} onChange={(value) => update({ fanAge: value })} />
        <NumberField
          label="Years ahead"
          whole
          min={1}
          max={LIMITS.projectionYears}
          value={fanYears}
          onChange={(value) => update({ fanYears: value })}
        />
      </FieldRow>
      <Outcome of={mortality} empty={WAITING}>
        {(fan) => (
          <Chart kind="line" title={`Force of mortality at age ${fanAge}`} xTitle="Year" legend={false} {...fan} />
        )}
      </Outcome>
      <Outcome of={interest}>
        {(fan) => (
          <Chart
            kind="line"
            title="One-year rate of interest"
            xTitle="Year"
            legend={false}
            formatY={(rate) => formatPercent(rate)}
            {...fan}
          />
        )}
      </Outcome>
      <Note>
        The line is the median. In any one year, half of all futures lie in the inner band and 90% in the outer.
      </Note>
    </>
  );
}
