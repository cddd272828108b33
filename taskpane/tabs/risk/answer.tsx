import type { ReactElement } from "react";
import { AnswerCard, Chart, DataTable, Note, StandInNote, Warnings } from "../../components";
import { formatNumber, formatPercent } from "../../format";
import { type Assessment, capitalFor, shockFigure, valueAtRiskOf } from "./assess";
import { histogramOf } from "./histogram";
import { RestsOn } from "./rests-on";
import type { RiskSetup } from "./setup";

export interface AnswerProps {
  readonly setup: RiskSetup;
  readonly assessment: Assessment;
}

export function Answer({ setup, assessment }: AnswerProps): ReactElement {
  const { level, horizon } = setup;
  const { risk, shock, losses, capital } = assessment;
  const [{ value_at_risk: valueAtRisk, shortfall, value_at_risk_error: error }] = risk.records;
  const value = shockFigure(shock, "value");
  const share = value > Math.abs(valueAtRisk) ? ` (${formatPercent(valueAtRisk / value, 1)})` : "";
  const histogram = histogramOf(
    losses.records.map(({ Total }) => Total),
    shortfall,
  );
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
          ...(Array.isArray(capital)
            ? [
                { label: "Solvency II longevity", value: formatNumber(capitalFor(capital, "longevity")) },
                { label: "Solvency II life, in all", value: formatNumber(capitalFor(capital, "total")) },
              ]
            : []),
        ]}
      >
        In {formatPercent(level)} of scenarios, {horizon === 1 ? "a year's" : `${horizon} years'`} shocks add no more
        than this{share} to today's value of {formatNumber(value)}.
      </AnswerCard>
      <Warnings of={assessment.capitalWarnings} />
      <RestsOn setup={setup} assessment={assessment} />
      <StandInNote of={[losses]} change="loss" />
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

export function ByPart({ assessment: { risk } }: AnswerProps): ReactElement {
  const withError = (figure: number, error: number): ReactElement => (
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
        rows={risk.records.map(({ component, group, ...tail }) => [
          group === "All" ? component : `${component === "Longevity" ? "Ages" : "Terms"} ${group}`,
          withError(tail.value_at_risk, tail.value_at_risk_error),
          withError(tail.shortfall, tail.shortfall_error),
        ])}
      />
      <Note>
        Each part is measured alone. Their worst scenarios differ, so they do not add up to the total. ± is one standard
        error of the simulation.
      </Note>
    </>
  );
}
