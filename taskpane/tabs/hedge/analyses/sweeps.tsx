import { type ReactElement } from "react";
import { toNumber } from "../../../../src/tables/cells/cell";
import { Refusal } from "../../../../src/core/refusal";
import { Chart, Note, Outcome, type ChartSpec } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { onlyNumber, useCalculation, type LifeCaller } from "../../../hooks";
import { amend } from "../amend";
import { blockOf, parametersOf, withSide, type HedgeInputs, type HedgeArguments, type SideName } from "../hedge";
import type { Sized } from "../sizing";

export const HORIZONS = [2, 3, 4, 5, 10, 15, 20, 25, 30, 40, 55];
export const RATES = [0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1];
const AGE_SHIFTS = { annuities: [-10, -5, 0, 5, 10, 15, 20], assurances: [-10, 0, 10, 20, 30] };

type SweepChart = Omit<ChartSpec, "kind"> & { note: string };

/** The ratio for each set of arguments, or NaN where there is none: an age off the table, a horizon too short. */
async function ratiosFor(life: LifeCaller, { sizing }: Sized, cases: HedgeArguments[]): Promise<number[]> {
  const ratios: number[] = [];
  for (const [index, parameters] of cases.entries()) {
    try {
      ratios.push(sizing.scale * onlyNumber(await life.part(index, cases.length).lhr(...parameters)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      ratios.push(NaN);
    }
  }
  return ratios;
}

export function ratiosByHorizon(life: LifeCaller, sized: Sized): Promise<number[]> {
  const cases = HORIZONS.map((horizon) => parametersOf(sized.hedge, { horizon }));
  return ratiosFor(life, sized, cases);
}

function older(hedge: HedgeInputs, name: SideName, years: number): HedgeInputs {
  if (years === 0) return hedge;
  return withSide(hedge, name, amend(blockOf(hedge, name), { age: (age) => (toNumber(age) ?? 0) + years }));
}

export const ByHorizon = sweep(async (life, sized) => ({
  title: "Ratio against horizon",
  x: HORIZONS,
  xTitle: "Horizon in years",
  series: [{ name: "Ratio", values: await ratiosByHorizon(life, sized) }],
  note: "Only payments and deaths within the horizon are counted.",
}));

export function ratiosByInterest(life: LifeCaller, sized: Sized): Promise<number[]> {
  const cases = RATES.map((rate) => parametersOf(sized.hedge, { interest: Math.log1p(rate) }));
  return ratiosFor(life, sized, cases);
}

export const ByInterest = sweep(async (life, sized) => ({
  title: "Ratio against interest",
  x: RATES,
  xTitle: "Interest a year",
  formatX: formatPercent,
  series: [{ name: "Ratio", values: await ratiosByInterest(life, sized) }],
  note: "Both sides are valued at one flat effective rate.",
}));

/** The ratios for one average age of the assured lives. */
export interface AgeLine {
  readonly name: string;
  readonly age: number;
  readonly values: number[];
}

export async function ratiosByAges(life: LifeCaller, sized: Sized): Promise<{ x: number[]; series: AgeLine[] }> {
  const { hedge, sizing } = sized;
  const annuities = AGE_SHIFTS.annuities.map((years) => older(hedge, "annuities", years).annuities);
  const series = [];
  for (const [index, years] of AGE_SHIFTS.assurances.entries()) {
    const shifted = older(hedge, "assurances", years);
    const cases = annuities.map((side) => parametersOf({ ...shifted, annuities: side }));
    const values = await ratiosFor(life.part(index, AGE_SHIFTS.assurances.length), sized, cases);
    const age = sizing.assurances.averageAge + years;
    if (values.some(Number.isFinite)) series.push({ name: `Assured ${Math.round(age)}`, age, values });
  }
  return { x: AGE_SHIFTS.annuities.map((years) => sizing.annuities.averageAge + years), series };
}

export const ByAges = sweep(async (life, sized) => ({
  ...(await ratiosByAges(life, sized)),
  title: "Ratio against both ages",
  xTitle: "Annuitants' age",
  formatX: formatNumber,
  note: "Every life in a block is made older or younger by the same years, and the age shown is their average.",
}));

/** The section that shows one sweep. */
function sweep(work: (life: LifeCaller, sized: Sized) => Promise<SweepChart>): (sized: Sized) => ReactElement {
  return function SweepChart({ hedge, sizing }) {
    const swept = useCalculation([hedge], (life) => work(life, { hedge, sizing }));
    return (
      <Outcome of={swept}>
        {({ note, ...chart }) => (
          <>
            <Chart kind="line" {...chart} />
            <Note>
              {note}
              {chart.series.some(({ values }) => values.some(Number.isNaN)) &&
                " Where a line stops, there is no ratio."}
            </Note>
          </>
        )}
      </Outcome>
    );
  };
}
