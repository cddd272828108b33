import type { ReactElement } from "react";
import type { Sizing } from "../../../../src/core/hedge/sizing";
import { DataTable, FieldRow, Note, NumberField, Outcome, PercentField } from "../../../components";
import { formatNumber, formatPercent } from "../../../format";
import { useCalculation } from "../../../hooks";
import { amend } from "../amend";
import { blockOf, withSide } from "../hedge";
import type { HedgeEditing } from "../setup";
import { sizeHedge, type Sized } from "../sizing";

export function WhatIf({ hedge, sizing, setup, change }: Sized & HedgeEditing): ReactElement {
  const isBlock = hedge.assurances.contract === null;
  const { lapse } = setup;
  const retention = isBlock ? setup.retention : null;
  const cases: [string, Parameters<typeof amend>[1]][] = [];
  if (retention !== null) cases.push(["Retention", { retention }]);
  if (lapse !== null) cases.push(["Lapses", { lapse }]);
  if (retention !== null && lapse !== null) cases.push(["Both", { retention, lapse }]);

  const sizings = useCalculation([hedge, cases], async (life) => {
    const rows: [string, Sizing][] = [["As given", sizing]];
    for (const [index, [name, changes]] of cases.entries()) {
      const changed = withSide(hedge, "assurances", amend(blockOf(hedge, "assurances"), changes));
      rows.push([name, await sizeHedge(life.part(index, cases.length), changed)]);
    }
    return rows;
  });

  return (
    <>
      <FieldRow>
        {isBlock && (
          <NumberField
            label="Retention per life"
            placeholder="As given"
            optional
            above={0}
            value={retention}
            onChange={(value) => change({ retention: value })}
          />
        )}
        <PercentField
          label="Lapses"
          unit="a year"
          placeholder="As given"
          optional
          min={0}
          max={0.99}
          value={lapse}
          onChange={(value) => change({ lapse: value })}
        />
      </FieldRow>
      <Outcome of={sizings}>
        {(rows) => (
          <DataTable
            label="The effect of a retention or of lapses"
            header={["Case", "Ratio", "Needed", "Held", "Hedged"]}
            rows={rows.map(([name, { ratio, needed, held, share }]) => [
              name,
              ...[ratio, needed, held].map(formatNumber),
              formatPercent(share, 1),
            ])}
          />
        )}
      </Outcome>
      <Note>
        These apply to the assurances, in this table only.{" "}
        {isBlock
          ? "To make them part of the hedge, give the block a retention or lapse column."
          : "A retention needs a block, with its own sums assured."}
      </Note>
    </>
  );
}
