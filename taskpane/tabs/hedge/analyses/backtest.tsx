import type { ReactElement } from "react";
import { gainsWith, shareOfLeastVariance, varianceRemoved } from "../../../../src/core/hedge/effectiveness";
import { deviation } from "../../../../src/core/numerics/statistics";
import {
  Chart,
  ColumnField,
  DataTable,
  EmptyState,
  FieldRow,
  InsertTables,
  Note,
  Notice,
  NumberField,
  Outcome,
  RangeField,
  Warnings,
} from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { useCalculation, type Records } from "../../../hooks";
import { backtestOf, ENOUGH_CHANGES, SYNTHETIC, usePast, type Past } from "../history";
import type { HedgeEditing } from "../setup";
import type { Sized } from "../sizing";

type Gains = readonly Records["hedgeBacktest"][];

/** What the full hedge did, in money and then as a share of the variance. */
export function backtestInWords(gains: Gains): string {
  const removed = varianceRemoved(gains, 1);
  if (Number.isNaN(removed))
    return "The annuities' gain does not vary over these years, so there is no variance to remove.";
  const [alone, hedged] = [0, 1].map((share) => formatNumber(deviation(gainsWith(gains, share))));
  const effect = removed < 0 ? `added ${formatPercent(-removed, 1)} to` : `removed ${formatPercent(removed, 1)} of`;
  return (
    `Over ${gains.length} changes from ${gains[0].year} to ${gains[gains.length - 1].year}, the typical swing was ` +
    `${alone} unhedged and ${hedged} fully hedged. The full hedge ${effect} the variance.`
  );
}

export function Backtest({ hedge, sizing, setup, change }: Sized & HedgeEditing): ReactElement {
  const past = usePast(setup);
  const backtest = useCalculation([hedge, past], (life) => backtestOf(life, hedge, past));
  const example = (
    <InsertTables
      label="Insert example history"
      primary={false}
      sheet="History example"
      tables={["deaths", "exposures"]}
      onAdded={({ names }) =>
        change({ history: names.deaths, exposures: names.exposures, syntheticDeaths: names.deaths })
      }
    />
  );
  const empty = past.history.status === "empty" && (
    <EmptyState title="This needs a history of mortality" action={example}>
      Give one above, import one in the Data tab with Year set to “All years, as a history”, or try a synthetic one.
    </EmptyState>
  );
  return (
    <>
      <Fields past={past} setup={setup} change={change} />
      {past.isSynthetic && <Notice>{SYNTHETIC}</Notice>}
      <Outcome of={backtest} empty={empty}>
        {({ gains, warnings }) => (
          <>
            <Warnings of={warnings} />
            <Findings gains={gains.records} sizing={sizing} />
          </>
        )}
      </Outcome>
    </>
  );
}

function Fields({ past, setup, change }: HedgeEditing & { past: Past }): ReactElement {
  const count = { whole: true, min: 1 };
  return (
    <>
      <RangeField
        label="Past death rates, or deaths"
        hint="By age and calendar year."
        placeholder={past.history.text || undefined}
        range={{ ...past.history, text: setup.history }}
        onChange={(history) => change({ history })}
      />
      <RangeField
        label="Their exposures"
        placeholder={past.exposures.text || "Only with deaths"}
        range={{ ...past.exposures, text: setup.exposures }}
        onChange={(exposures) => change({ exposures })}
      />
      <RangeField
        label="Assured lives' own rates"
        placeholder="The same"
        range={past.assuranceHistory}
        onChange={(assuranceHistory) => change({ assuranceHistory })}
      />
      <ColumnField value={setup.historyColumn} onChange={(historyColumn) => change({ historyColumn })} />
      <FieldRow>
        <NumberField
          label="Changes"
          placeholder="All"
          optional
          {...count}
          value={setup.latestChanges}
          onChange={(latestChanges) => change({ latestChanges })}
        />
        <NumberField
          label="Years in each"
          {...count}
          value={setup.changeYears}
          onChange={(changeYears) => change({ changeYears })}
        />
        <NumberField
          label="Up to year"
          placeholder="Latest"
          optional
          {...count}
          value={setup.lastYear}
          onChange={(lastYear) => change({ lastYear })}
        />
      </FieldRow>
    </>
  );
}

function Findings({ gains, sizing }: Pick<Sized, "sizing"> & { gains: Gains }): ReactElement {
  const sentence = backtestInWords(gains);
  const cases: [string, number][] = [
    ["Unhedged", 0],
    ...(sizing.held > 0 ? [["Cover held", sizing.share] as [string, number]] : []),
    ["Full hedge", 1],
    ["Hindsight", shareOfLeastVariance(gains)],
  ];
  return (
    <>
      <Notice intent={varianceRemoved(gains, 1) < 0 ? "warning" : "info"}>{sentence}</Notice>
      {gains.length < ENOUGH_CHANGES && (
        <Notice intent="warning">So few changes say little about a variance; use {ENOUGH_CHANGES} or more.</Notice>
      )}
      <Chart
        kind="line"
        title="Gain had each change lasted"
        description={sentence}
        x={gains.map(({ year }) => year)}
        xTitle="Year"
        series={[
          { name: "Unhedged", values: gainsWith(gains, 0) },
          { name: "Fully hedged", values: gainsWith(gains, 1), colour: 2 },
        ]}
      />
      <DataTable
        label="The back-test by size of hedge"
        header={["Hedge", "Cover", "Worst loss", "Variance removed"]}
        rows={cases.map(([name, share]) => [
          name,
          formatNumber(share * sizing.needed),
          formatNumber(Math.max(0, -Math.min(...gainsWith(gains, share)))),
          formatPercent(varianceRemoved(gains, share), 1),
        ])}
      />
      <Note>
        Each past change in each age's death rate is applied for good to today's blocks; ages beyond the history take
        its nearest. The swing is a standard deviation. Hindsight is the cover that would have removed most variance.
        Yearly changes in a small population are mostly noise: try five years in each.
      </Note>
    </>
  );
}
