import type { ReactElement } from "react";
import { AnswerCard, Chart, DataTable, Note } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { numberIn, type Records } from "../../../hooks";

type ExperienceRecord = Records["experience"];

export const MOST_BARS = 25;

/** What the limits of the ratio say. */
export const VERDICTS = {
  lighter: "mortality is lighter than the basis",
  heavier: "mortality is heavier than the basis",
  chance: "the difference could be chance",
};

const percent = (ratio: unknown): string => formatPercent(ratio, 0);

export function Answer({ all, period }: { all: ExperienceRecord; period: string }): ReactElement {
  const { actual, expected, exposure, low, high, ratio } = all;
  const verdict = VERDICTS[numberIn(high) < 1 ? "lighter" : numberIn(low) > 1 ? "heavier" : "chance"];
  const figures = [
    { label: "By amounts", value: formatPercent(all.ratio_by_amount, 1) },
    { label: "Credibility", value: percent(all.credibility) },
    { label: "Pooled force", value: formatNumber(actual / exposure) },
    { label: "Expected force", value: formatNumber(expected / exposure) },
  ];
  return (
    <AnswerCard label="Actual over expected" value={formatPercent(ratio, 1)} unit="by lives" figures={figures}>
      {formatNumber(actual)} {actual === 1 ? "death" : "deaths"} against {formatNumber(expected)} expected, in{" "}
      {formatNumber(exposure)} years of exposure {period}.
      {ratio !== "" && ` The 95% limits are ${percent(low)} to ${percent(high)}, so ${verdict}.`}
    </AnswerCard>
  );
}

/** The ratios of each band or group that had anyone in it. */
export function Split({ rows: every, noun }: { rows: readonly ExperienceRecord[]; noun: string }): ReactElement {
  const rows = every.filter(({ exposure, actual }) => exposure > 0 || actual > 0);
  const isCharted = rows.length <= MOST_BARS;
  const figures = (key: keyof ExperienceRecord): number[] => rows.map((row) => numberIn(row[key]));
  return (
    <>
      {isCharted && (
        <Chart
          kind="bar"
          title={`Actual over expected, by ${noun}`}
          x={rows.map(({ group }) => String(group))}
          series={[
            { name: "Lives, with 95% limits", values: figures("ratio"), low: figures("low"), high: figures("high") },
            { name: "Amounts", values: figures("ratio_by_amount") },
          ]}
          marks={[{ y: 1 }]}
          formatY={percent}
        />
      )}
      <DataTable
        label={`Deaths by ${noun}`}
        header={[
          "Group",
          "Actual",
          "Expected",
          "Ratio",
          "Pooled force",
          ...(isCharted ? [] : ["Limits", "By amounts"]),
        ]}
        rows={rows.map(({ group, actual, expected, ratio, exposure, low, high, ratio_by_amount }) => [
          group,
          formatNumber(actual),
          formatNumber(expected),
          percent(ratio),
          formatNumber(actual / exposure),
          ...(isCharted ? [] : [`${percent(low)} to ${percent(high)}`, percent(ratio_by_amount)]),
        ])}
      />
      <Note>The pooled force is deaths over years of exposure. The limits and the credibility go by lives.</Note>
    </>
  );
}
