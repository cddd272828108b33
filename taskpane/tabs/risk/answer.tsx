import type { ReactElement } from "react";
import { readMortalityModel } from "../../../src/tables/models/mortality-model";
import { lastYearOf } from "../../../src/core/models/mortality-model";
import { AnswerCard, Chart, DataTable, Note, Notice } from "../../components";
import { formatNumber, formatPercent } from "../../format";
import { column, type Result, rowsWhere } from "../../hooks";
import { type Assessment, figureIn } from "./assess";
import { histogramOf } from "./histogram";
import type { Setup } from "./setup";

interface AnswerProps {
  readonly setup: Setup;
  readonly assessment: Assessment;
}

function valueAtRiskOf(risk: Result, component: string): number {
  return column(rowsWhere(risk, "component", component), "value_at_risk")[0];
}

export function Answer({
  setup: { level, horizon },
  assessment: { model, risk, shock, losses },
}: AnswerProps): ReactElement {
  const [valueAtRisk, shortfall, error] = ["value_at_risk", "shortfall", "value_at_risk_error"].map(
    (heading) => column(risk, heading)[0],
  );
  const value = figureIn(shock, "value");
  const share = value > Math.abs(valueAtRisk) ? ` (${formatPercent(valueAtRisk / value, 1)})` : "";
  const histogram = histogramOf(column(losses, "Total"), shortfall);
  return (
    <>
      <AnswerCard
        label="Value at risk"
        value={formatNumber(valueAtRisk)}
        figures={[
          { label: "Standard error", value: formatNumber(error) },
          { label: "Expected shortfall", value: formatNumber(shortfall) },
          { label: "Longevity alone", value: formatNumber(valueAtRiskOf(risk, "Longevity")) },
          { label: "Financial alone", value: formatNumber(valueAtRiskOf(risk, "Financial")) },
        ]}
      >
        In {formatPercent(level)} of scenarios, {horizon === 1 ? "a year's" : `${horizon} years'`} shocks add no more
        than this{share} to today's value of {formatNumber(value)}.
      </AnswerCard>
      <Basis model={model} />
      {histogram && (
        <Chart
          kind="line"
          title="Distribution of the loss"
          xTitle="Loss"
          description="VaR marks the value at risk, and ES the expected shortfall."
          x={histogram.x}
          series={[
            { name: "Scenarios", values: histogram.shares, low: histogram.x.map(() => 0), high: histogram.shares },
          ]}
          marks={[
            { x: valueAtRisk, label: "VaR", before: true },
            { x: shortfall, label: "ES" },
          ]}
          formatX={formatNumber}
          formatY={(height) => formatPercent(height, 1)}
          height={180}
        />
      )}
    </>
  );
}

// Most of an annuity's longevity risk lies at ages that a model stopping before this has never seen.
const OLD_ENOUGH = 85;

/** What the figures rest on that no input shows. */
function Basis({ model: cells }: { model: Result }): ReactElement {
  const model = readMortalityModel(cells, "model");
  const lastAge = model.kind === "cbd" ? model.lastAge : model.ages.at(-1);
  return (
    <>
      <Note>Valued at the end of {lastYearOf(model)}, the model's last year, with improvement along its drift.</Note>
      {lastAge !== undefined && lastAge < OLD_ENOUGH && (
        <Notice intent="warning">
          The model stops at age {lastAge}, so all older rates are extrapolated. Fit older ages too if you can.
        </Notice>
      )}
    </>
  );
}

export function ByPart({ assessment: { risk } }: AnswerProps): ReactElement {
  const withError = (figure: unknown, error: unknown): ReactElement => (
    <>
      {formatNumber(figure)}
      <Note>± {formatNumber(error)}</Note>
    </>
  );
  return (
    <>
      <DataTable
        label="Risk by part"
        header={["Part", "Value at risk", "Expected shortfall"]}
        rows={risk
          .slice(1)
          .map(([component, group, valueAtRisk, shortfall, valueAtRiskError, shortfallError]) => [
            group === "All" ? String(component) : `${component === "Longevity" ? "Ages" : "Terms"} ${group}`,
            withError(valueAtRisk, valueAtRiskError),
            withError(shortfall, shortfallError),
          ])}
      />
      <Note>
        Each part is measured alone. Their worst scenarios differ, so they do not add up to the total. ± is one standard
        error of the simulation.
      </Note>
    </>
  );
}

export function StandardShock({ assessment: { risk, shock } }: AnswerProps): ReactElement {
  const [modelled, exact] = [valueAtRiskOf(risk, "Longevity"), figureIn(shock, "exact")];
  return (
    <>
      <Chart
        kind="bar"
        horizontal
        title="Longevity loss"
        x={["Value at risk", "Shock, exact", "Shock, first order"]}
        series={[{ name: "Loss", values: [modelled, exact, figureIn(shock, "first_order")] }]}
      />
      <Note>
        If every q fell by 20% at once, as in Solvency II, the block would{" "}
        {exact < 0
          ? `gain ${formatNumber(-exact)}: its risk lies in heavier mortality.`
          : `lose ${formatNumber(exact)}.`}
        {exact > 0 && ` The model's longevity value at risk is ${formatPercent(modelled / exact, 0)} of that.`} The
        model leaves out doubt about its own drift and level, and chance deaths in a small block.
      </Note>
    </>
  );
}
