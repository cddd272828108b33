import type { ReactElement } from "react";
import { shareOfLeastVariance, varianceRemoved } from "../../../../src/core/hedge/effectiveness";
import { capitalAt, sizeOfLeastCapital } from "../../../../src/core/hedge/least-capital";
import { DataTable, Note, Notice, Outcome, Warnings } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { useCalculation, type Calculation } from "../../../hooks";
import { backtestOf, ENOUGH_CHANGES, SYNTHETIC, usePast } from "../history";
import type { HedgeEditing } from "../setup";
import { stressInWords, type Sized } from "../sizing";
import { hedgeCapitalOf } from "./capital";
import { optimalOf, SYNTHETIC_MODEL, useModels, VARIANCE_CAVEAT } from "./optimal";

interface CandidateCover {
  readonly name: string;
  /** Its share of the full hedge; NaN until that is known. */
  readonly share: number;
  readonly purpose: string;
  /** The calculation that finds it, and what to say while an input is missing. */
  readonly from?: Calculation<unknown>;
  readonly needs?: string;
}

/** Each way of sizing the hedge, judged by the others' measures. */
export function Candidates({ hedge, sizing, setup }: Sized & HedgeEditing): ReactElement {
  const past = usePast(setup);
  const { inputs, isSynthetic } = useModels(setup);
  const capital = useCalculation([hedge], (life) => hedgeCapitalOf(life, { hedge, sizing }));
  const backtest = useCalculation([hedge, past], (life) => backtestOf(life, hedge, past));
  // The model takes much the longest, so the others go first.
  const isModelsTurn = capital.status !== "running" && backtest.status !== "running";
  const optimal = useCalculation(isModelsTurn ? [hedge, inputs] : null, (life) => optimalOf(life, hedge, inputs), {
    asks: true,
  });
  const curve = capital.value?.curve;
  const gains = backtest.value?.gains.records;
  const mix = optimal.value?.records.filter(({ method }) => method === "Optimal") ?? [];

  const candidates: CandidateCover[] = [
    { name: "Full hedge", share: 1, purpose: `is best for a trend: it exactly offsets ${stressInWords(hedge)}.` },
    {
      name: "Least capital",
      share: curve ? sizeOfLeastCapital(curve) : NaN,
      purpose: "is best where Solvency II's standard formula binds. It may leave most of the trend unhedged.",
      from: capital,
    },
    {
      name: "Hindsight",
      share: gains ? shareOfLeastVariance(gains) : NaN,
      purpose:
        "is best for steady results, if mortality moves as it did in the back-test. It is fitted to those years" +
        (gains && gains.length < ENOUGH_CHANGES ? ", which are too few to trust." : ", so expect less of it."),
      from: backtest,
      needs: "Give a history under Back-test to see it.",
    },
    {
      name: "Least variance",
      share: mix.length === 1 ? (mix[0].ratio * sizing.scale) / sizing.ratio : NaN,
      purpose:
        `is best for the whole run-off, if you trust the model. ${VARIANCE_CAVEAT}` +
        (mix.length > 1 ? " Each block has its own ratio: see Ratio of least variance." : ""),
      from: optimal,
      needs: isModelsTurn ? "Give a model under Ratio of least variance to see it." : "",
    },
  ];
  const held = sizing.held > 0 ? [{ name: "Held", share: sizing.share }] : [];
  const rows = [{ name: "None", share: 0 }, ...held, ...candidates].filter(({ share }) => !Number.isNaN(share));

  return (
    <>
      <DataTable
        label="The candidate ratios"
        header={["Hedge", "Cover", "Ratio", ...(curve ? ["Capital"] : []), ...(gains ? ["Past variance removed"] : [])]}
        rows={rows.map(({ name, share }) => [
          name,
          formatNumber(share * sizing.needed),
          formatNumber(share * sizing.ratio),
          ...(curve ? [formatNumber(capitalAt(curve, share).total)] : []),
          ...(gains ? [formatPercent(varianceRemoved(gains, share), 1)] : []),
        ])}
      />
      <Warnings of={capital.value?.warnings} />
      <Warnings of={backtest.value?.warnings} />
      {gains && past.isSynthetic && <Notice>{SYNTHETIC}</Notice>}
      {optimal.value && isSynthetic && <Notice>{SYNTHETIC_MODEL}</Notice>}
      {candidates.map(({ name, purpose, from, needs }) => (
        <div key={name}>
          <Note>
            <b>{name}</b> {purpose} {from?.status === "waiting" && needs}
          </Note>
          {from && from.status !== "done" && <Outcome of={from}>{() => null}</Outcome>}
        </div>
      ))}
    </>
  );
}
