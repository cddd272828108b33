import type { ReactElement } from "react";
import { gainsWith } from "../../../../src/core/hedge/effectiveness";
import { DataTable, Note, Notice, Outcome, RangeField } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import {
  useCalculation,
  useRange,
  type LifeCaller,
  type RangeInput,
  type Records,
  type ResultTable,
} from "../../../hooks";
import { inMoney, parametersOf, type HedgeInputs } from "../hedge";
import { remembering } from "../remember";
import type { HedgeEditing, HedgeSetup } from "../setup";
import type { Sized } from "../sizing";

export const BASIS_POINT = 0.0001;

export interface InterestRisk {
  readonly swaps: ResultTable<Records["hedgeSwaps"]>;
  /** A lone one-year swap of 1 moves by exactly 1 for each unit of force, so its notional is the duration in money. */
  readonly oneYear: ResultTable<Records["hedgeSwaps"]>;
}

export function useMaturities(setup: HedgeSetup): RangeInput {
  return useRange(setup.maturities, "numbers", { optional: true });
}

export const interestRiskOf = remembering(
  async (life: LifeCaller, hedge: HedgeInputs, maturities: RangeInput): Promise<InterestRisk> => ({
    swaps: await life.part(0, 2).hedgeSwaps(...parametersOf(inMoney(hedge)), maturities),
    oneYear: await life.part(1, 2).hedgeSwaps(...parametersOf(inMoney(hedge)), 1),
  }),
);

export function Swaps({ hedge, sizing, setup, change }: Sized & HedgeEditing): ReactElement {
  const maturities = useMaturities(setup);
  const risk = useCalculation([hedge, maturities], (life) => interestRiskOf(life, hedge, maturities));
  const cases = Object.entries({
    Unhedged: 0,
    ...(sizing.held > 0 && { "Cover held": sizing.share }),
    "Full hedge": 1,
  });
  return (
    <>
      <RangeField
        label="Swaps' terms"
        placeholder="2, 5, 10, 20, 30, 50"
        range={maturities}
        onChange={(text) => change({ maturities: text })}
      />
      <Outcome of={risk}>
        {({ swaps: { records }, oneYear }) => {
          const effect = (share: number): string => {
            const loss = BASIS_POINT * gainsWith(oneYear.records, share)[0];
            return `${loss < 0 ? "saves" : "costs"} ${formatNumber(Math.abs(loss))}`;
          };
          return (
            <>
              <Notice>
                A fall of one basis point in rates {effect(0)} unhedged
                {sizing.held > 0 && `, ${effect(sizing.share)} with the cover held`} and {effect(1)} with the full
                hedge. These swaps offset that, term by term.
              </Notice>
              {hedge.horizon !== null && (
                <Notice intent="warning">
                  Only the first {formatNumber(hedge.horizon)} years are counted. Clear the horizon to cover the rest.
                </Notice>
              )}
              <DataTable
                label="Notionals of the swaps"
                header={["Term", "Par rate", ...cases.map(([name]) => name)]}
                rows={records.map((swap) => [
                  swap.maturity,
                  formatPercent(swap.par_rate, 2),
                  ...cases.map(([, share]) => formatNumber(gainsWith([swap], share)[0])),
                ])}
              />
              <Note>
                These are notionals of par swaps on the annuities' curve, receiving a yearly fixed rate; a negative one
                pays it. They offset small moves today, leave inflation unhedged, and take no account of assets held.
              </Note>
            </>
          );
        }}
      </Outcome>
    </>
  );
}
