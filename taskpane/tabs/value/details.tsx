import type { ReactElement } from "react";
import { idColumn } from "../../../src/tables/policies/identities";
import { Chart, ChoiceField, DataTable, Note, Outcome, WAITING } from "../../components";
import { formatNumber, formatPercent, withSign } from "../../format";
import { useCalculation } from "../../hooks";
import { headerOf, SMALL_MOVES, type ValueInputs, STRESSES, stressedValues } from "./valuation";

const MOST_GROUPS = 100;
const MOST_POLICIES = 20;

/** The column of interest risk: durations, or money where any value is negative and would turn its duration's sign. */
function interestColumn(rows: readonly { value: number }[]): {
  heading: string;
  cell: (value: number, duration: unknown) => string;
} {
  if (rows.every(({ value }) => value >= 0))
    return { heading: "Duration", cell: (_, duration) => formatNumber(duration) };
  const { name, size } = SMALL_MOVES.duration;
  return {
    heading: name,
    cell: (value, duration) => (value ? withSign(formatNumber(size * Number(duration) * value)) : ""),
  };
}

export function Cashflows({ inputs }: { inputs: ValueInputs }): ReactElement {
  const flows = useCalculation([inputs], (life) => life.cashflows(inputs.mortality, inputs.interest, inputs.policies));
  return (
    <Outcome of={flows} empty={WAITING} height={220}>
      {({ records }) => (
        <Chart
          kind="line"
          title="Benefits and expenses less premiums"
          xTitle="Year"
          x={records.map(({ year }) => year)}
          series={[
            { name: "Expected", values: records.map(({ expected }) => expected) },
            { name: "Discounted", values: records.map(({ discounted }) => discounted) },
          ]}
        />
      )}
    </Outcome>
  );
}

interface SplitProps {
  readonly inputs: ValueInputs;
  /** A heading of the block, or "" if it has none. */
  readonly by: string;
  readonly onChange: (by: string) => void;
}

export function Split({ inputs, by, onChange }: SplitProps): ReactElement {
  const { mortality, interest, policies } = inputs;
  const split = useCalculation(by ? [inputs, by] : null, (life) =>
    life.valueSummary(mortality, interest, policies, by),
  );
  if (!by) return <Note>This needs a block of policies under their header.</Note>;
  const headings = headerOf(policies).headings.filter(Boolean);
  return (
    <>
      <ChoiceField
        label="Split by"
        value={by}
        options={new Map(headings.map((heading) => [heading, heading.replace(/^label:\s*/i, "")]))}
        onChange={onChange}
      />
      <Outcome of={split} empty={WAITING}>
        {({ records }) => {
          const risk = interestColumn(records);
          return (
            <>
              <DataTable
                label="Value by group"
                header={["Group", "Count", "Amount", "Value", risk.heading]}
                rows={records
                  .slice(0, MOST_GROUPS + 1)
                  .map(({ group, count, amount, value, duration_c }) => [
                    typeof group === "number" && !Number.isInteger(group) ? formatNumber(group) : group,
                    ...[count, amount, value].map(formatNumber),
                    risk.cell(value, duration_c),
                  ])}
              />
              {records.length > MOST_GROUPS + 1 && (
                <Note>These are the first {MOST_GROUPS} groups. The report has them all.</Note>
              )}
            </>
          );
        }}
      </Outcome>
    </>
  );
}

export function Stresses({ inputs, value }: { inputs: ValueInputs; value: number }): ReactElement {
  const stressed = useCalculation([inputs], (life) => stressedValues(life, inputs));
  return (
    <Outcome of={stressed} empty={WAITING}>
      {(values) => (
        <>
          <DataTable
            label="Standard stresses"
            header={["Stress", "Value", "Change", "Relative"]}
            rows={values.map((after, at) => [
              STRESSES[at].name,
              formatNumber(after),
              withSign(formatNumber(after - value)),
              withSign(formatPercent((after - value) / Math.abs(value), 1)),
            ])}
          />
          <Note>
            Each stress applies to every policy, so gains offset losses. Interest moves each yearly forward rate.
          </Note>
        </>
      )}
    </Outcome>
  );
}

export function EachPolicy({ inputs }: { inputs: ValueInputs }): ReactElement {
  const { mortality, interest, policies } = inputs;
  const largest = useCalculation([inputs], async (life) => {
    const rows = await life.policyValues(mortality, interest, policies);
    const valued = rows.flatMap(([value, , duration], row) =>
      typeof value === "number" ? { row, value, duration } : [],
    );
    return valued.sort((one, other) => Math.abs(other.value) - Math.abs(one.value)).slice(0, MOST_POLICIES);
  });
  const id = idColumn(headerOf(policies).headings);
  const nameOf = (row: number): string =>
    id < 0 ? `Row ${(policies.cells?.area.row ?? 0) + row + 1}` : String(policies.values?.[row][id]);
  return (
    <Outcome of={largest} empty={WAITING}>
      {(rows) => {
        const risk = interestColumn(rows);
        return (
          <>
            <DataTable
              label="Largest policies"
              header={["Policy", "Value", risk.heading]}
              rows={rows.map(({ row, value, duration }) => [
                nameOf(row),
                formatNumber(value),
                risk.cell(value, duration),
              ])}
            />
            <Note>The largest come first. Write to sheet lists every policy.</Note>
          </>
        );
      }}
    </Outcome>
  );
}
