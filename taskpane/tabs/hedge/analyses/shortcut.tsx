import type { ReactElement } from "react";
import type { Totals } from "../../../../src/core/valuation/totals";
import { DataTable, Note, Notice, Outcome } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { useCalculation, type LifeCaller } from "../../../hooks";
import { amend } from "../amend";
import { blockOf, withSide, type HedgeInputs, type SideName } from "../hedge";
import { sizeHedge, totalsOf, type Sized } from "../sizing";

/** A block with every life at its average age and amount, and its other terms as they were. */
async function averaged(life: LifeCaller, hedge: HedgeInputs, name: SideName): Promise<HedgeInputs> {
  if (hedge[name].contract !== null) return hedge;
  const block = blockOf(hedge, name);
  // With no product named, a block that mixes annuities with cover is refused: it has no average amount.
  const { lives, amount, averageAge } = await totalsOf(life, block);
  return withSide(hedge, name, amend(block, { age: averageAge, amount: amount / lives, retention: 0 }));
}

export function Shortcut({ hedge, sizing }: Sized): ReactElement {
  const bare = hedge.annuities.contract !== null && hedge.assurances.contract !== null;
  const shortcut = useCalculation(bare ? null : [hedge], async (life) =>
    sizeHedge(life, await averaged(life, await averaged(life, hedge, "annuities"), "assurances")),
  );
  const averages = ({ averageAge, amount, lives }: Totals): string =>
    `age ${formatNumber(averageAge)} and ${formatNumber(amount / lives)}`;
  return (
    <Outcome
      of={shortcut}
      empty={<Note>Each side is a single age, so the shortcut is exact. It matters for blocks.</Note>}
    >
      {(rough) => {
        const error = rough.needed / sizing.needed - 1;
        return (
          <>
            <Notice>
              The shortcut {error < 0 ? "understates" : "overstates"} the cover needed by{" "}
              {formatPercent(Math.abs(error), 1)}.
            </Notice>
            <DataTable
              label="The shortcut beside the exact ratio"
              header={["Method", "Ratio", "Cover needed"]}
              rows={[
                ["Exact", formatNumber(sizing.ratio), formatNumber(sizing.needed)],
                ["Shortcut", formatNumber(rough.ratio), formatNumber(rough.needed)],
              ]}
            />
            <Note>
              The paper's shortcut puts every life at its block's average: {averages(sizing.annuities)} a year for the
              annuities, {averages(sizing.assurances)} assured for the assurances. Other terms are kept.
            </Note>
          </>
        );
      }}
    </Outcome>
  );
}
