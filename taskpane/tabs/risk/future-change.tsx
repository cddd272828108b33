import type { ReactElement } from "react";
import { Chart, Note, Outcome, StandInNote, WAITING, type PlotSeries } from "../../components";
import { formatNumber } from "../../format";
import { type Records, useCalculation } from "../../hooks";
import { modelledBlock, shockFigure } from "./assess";
import type { RiskSetup } from "./setup";

const YEARS = 10;
const SCENARIOS = 1000;

type FutureChangeRecord = Records["projectDecomposition"];

/** The decomposition of the change in value, carried into the coming years. */
export function FutureChange({ setup: { mortality, interest, policies, draws } }: { setup: RiskSetup }): ReactElement {
  const [scenarios, correlation, seed] = draws;
  const inputs = { mortality, interest, policies };
  const changes = useCalculation(
    [inputs, draws],
    async (life) => {
      const first = life.part(0, 20);
      const block = await modelledBlock(first, inputs);
      const period = await first.mortality(await first.project(block[0], 0));
      const value = shockFigure(await first.riskShock(...block, null, period), "value");
      const rest = life.part(1 / 19, 20 / 19);
      const table = await rest.projectDecomposition(...block, YEARS, Math.min(scenarios, SCENARIOS), correlation, seed);
      return { value, table };
    },
    { asks: true },
  );
  return (
    <Outcome of={changes} empty={WAITING}>
      {({ value, table }) => (
        <>
          <Chart
            kind="line"
            title="Yearly change in value"
            xTitle="Year"
            x={[...new Set(table.records.map(({ year }) => year))]}
            series={(["Longevity", "Financial"] as const).map((name) => inMoney(name, table.records, value))}
            formatY={formatNumber}
          />
          <Note>
            The same policies at the same ages, valued on the models&apos; rates for each year, and not on your basis.
            Each year&apos;s relative change is applied to today&apos;s value on those rates, {formatNumber(value)}, so
            a rise is a loss. Lines are means, and bands hold the middle 90% of scenarios.
          </Note>
          <StandInNote of={[table]} change="change" />
        </>
      )}
    </Outcome>
  );
}

/** A relative change has the opposite sign where the value is negative, and money never has. */
function inMoney(
  name: FutureChangeRecord["component"],
  changes: readonly FutureChangeRecord[],
  value: number,
): PlotSeries {
  const rows = changes.filter(({ component }) => component === name);
  return {
    name,
    values: rows.map(({ mean }) => mean * value),
    low: rows.map(({ low, high }) => Math.min(low * value, high * value)),
    high: rows.map(({ low, high }) => Math.max(low * value, high * value)),
  };
}
