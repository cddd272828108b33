import { type ReactElement, useState } from "react";
import type { MovementStep } from "../../../../src/core/movement/contributions";
import type { LivesReconciliation, MovementDetail } from "../../../../src/excel/inspect/studies";
import { ChoiceField, DataTable, Note } from "../../../components";
import { formatNumber, formatPercent, withSign } from "../../../format";
import type { Records } from "../../../hooks";
import { type Amounts, spousesNote, STEPS, withoutRounding } from "./steps";

const LIVES_NOTE =
  "An id is one life, times its count. A life has changed if it gained or lost a part, or a row's value is over 0.1% from what was expected.";

/** The lines of the reconciliation of lives. Those that leave are negative. */
function linesOf({ before, exited, ended, joined, after, changed }: LivesReconciliation): [string, number][] {
  return [
    ["At the start", before],
    ["Out: died, lapsed or left", 0 - exited],
    ["Out: reached their term", 0 - ended],
    ["In", joined],
    ["At the end", after],
    ["Of those, changed", changed],
  ];
}

export function LivesTable({ lives }: { lives: LivesReconciliation }): ReactElement {
  const rows = linesOf(lives).map(([line, count]) => [line, formatNumber(count)]);
  return (
    <>
      <DataTable label="Reconciliation of lives" header={["Lives", "Number"]} rows={rows} />
      {lives.leftSpouses > 0 && <Note>{spousesNote(lives)}</Note>}
      <Note>{LIVES_NOTE}</Note>
    </>
  );
}

/** The policies behind one bar, largest first. */
export function Behind({ largest, amounts }: Pick<MovementDetail, "largest"> & { amounts: Amounts }): ReactElement {
  const [chosen, setChosen] = useState<MovementStep>("actualExits");
  const step = amounts.has(chosen) ? chosen : "actualExits";
  const policies = largest[step];
  const others = amounts.get(step)! - policies.reduce((sum, { effect }) => sum + effect, 0);
  const hasOthers =
    Math.abs(others) > 1e-9 * Math.max(Math.abs(amounts.get("opening")!), Math.abs(amounts.get("closing")!));
  const signed = (amount: number): string => withSign(formatNumber(amount));
  const rows = policies.map(({ id, age, amount, effect }) => [
    id,
    age.toFixed(1),
    formatNumber(amount),
    signed(effect),
  ]);
  return (
    <>
      <ChoiceField
        label="Bar"
        value={step}
        options={new Map([...amounts].map(([key, amount]) => [key, `${STEPS[key].name}: ${signed(amount)}`]))}
        hint={`${STEPS[step].name}: ${STEPS[step].gist}.`}
        onChange={setChosen}
      />
      {rows.length === 0 ? (
        <Note>No policy adds to this bar.</Note>
      ) : (
        <DataTable
          label={`Policies behind ${STEPS[step].name}`}
          header={["Policy", "Age", "Amount", "Effect"]}
          rows={hasOthers ? [...rows, ["All others", "", "", signed(others)]] : rows}
        />
      )}
    </>
  );
}

/** The change of basis, by band of age and of term. */
export function Bands({ rows }: { rows: readonly Records["movement"][] }): ReactElement {
  const nouns: Record<string, string> = { Longevity: "ages", Financial: "terms", Inflation: "indices" };
  const lines = rows
    .filter(({ component }) => component in nouns)
    .map(({ component, group, amount, relative }) => [
      group === "All" ? component : `${component}, ${nouns[component]} ${group}`,
      withSign(formatNumber(withoutRounding(Number(amount), rows))),
      withSign(formatPercent(relative, 2)),
    ]);
  return <DataTable label="The change of basis by band" header={["Part", "Amount", "Of opening"]} rows={lines} />;
}
