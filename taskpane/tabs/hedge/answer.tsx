import type { ReactElement } from "react";
import type { Sizing } from "../../../src/core/hedge/sizing";
import { AnswerCard } from "../../components";
import { formatNumber, formatPercent } from "../../format";
import { verdict, type Sized } from "./sizing";

export function Answer({ hedge, sizing }: Sized): ReactElement {
  const { ratio, needed, held, share } = sizing;
  const short = share < 1;
  return (
    <AnswerCard
      label="Hedge ratio"
      value={formatNumber(ratio)}
      unit={hedge.assurances.contract === null ? "× the assurances held" : "of cover per 1 a year"}
      figures={[
        { label: "Cover needed", value: formatNumber(needed) },
        { label: "Cover held", value: formatNumber(held) },
        {
          label: short ? "Shortfall" : "Surplus",
          value: formatNumber(Math.abs(needed - held)),
          tone: short ? "bad" : "good",
        },
        { label: "Share of the risk hedged", value: formatPercent(share, 1) },
      ]}
    >
      {verdict(hedge, sizing)}
    </AnswerCard>
  );
}

/** The answer in one line. */
export function BriefAnswer({ ratio, needed, share }: Sizing): ReactElement {
  return (
    <>
      Ratio <b>{formatNumber(ratio)}</b> · needed <b>{formatNumber(needed)}</b> · hedged{" "}
      <b>{formatPercent(share, 1)}</b>
    </>
  );
}
