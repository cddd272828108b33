// Which of a block's policies the sheet rebuilds.
import type { Policy } from "../../core/policy/policy";
import { refuse } from "../../core/refusal";
import { isVoid, showCell } from "../../tables/cells/cell";
import { idColumn, spellingOf } from "../../tables/policies/identities";
import { rowNumber } from "./given-policy";
import type { AuditInput, AuditInputs } from "./input";
import type { AuditedValuation } from "./subject";

/** For each block by its argument, the `row` of each policy that is rebuilt. */
export type PickedRows = Readonly<Record<string, ReadonlySet<number>>>;

const ROW = /^(row ?)?(\d+)$/i;

/** One valuation of each block. */
export function blocksOf(valuations: readonly AuditedValuation[]): AuditedValuation[] {
  return valuations.filter(({ block }, at) => valuations.findIndex((other) => other.block === block) === at);
}

function chosenBy(
  valuations: readonly AuditedValuation[],
  choose: (valuation: AuditedValuation) => readonly Policy[],
): PickedRows {
  return Object.fromEntries(
    blocksOf(valuations).map((each) => [each.block, new Set(choose(each).map(({ row }) => row))]),
  );
}

export function allPolicies(valuations: readonly AuditedValuation[]): PickedRows {
  return chosenBy(valuations, ({ policies }) => policies);
}

/** The policies that the user named, by id or row, with semicolons between several. A block with none named gives its first. */
export function pickPolicies(valuations: readonly AuditedValuation[], inputs: AuditInputs, typed: string): PickedRows {
  const blocks = blocksOf(valuations).filter(({ layout }) => layout);
  const found = (entry: string, valuation: AuditedValuation): Policy[] =>
    valuation.layout ? policiesNamed(entry, valuation, inputs[valuation.block]) : [];
  const entries = typed.split(";").flatMap((entry) => entry.trim() || []);
  const unknown = entries.find((entry) => blocks.every((block) => found(entry, block).length === 0));
  if (unknown !== undefined) refuseUnknown(unknown, blocks, inputs);
  return chosenBy(valuations, (valuation) => {
    const named = entries.flatMap((entry) => found(entry, valuation));
    return named.length > 0 ? named : [valuation.policies.find(isLive) ?? valuation.policies[0]];
  });
}

function isLive({ count, amount, deferral, term, elapsed }: Policy): boolean {
  return count * amount > 0 && deferral + term > elapsed;
}

function idsIn({ layout }: AuditedValuation, { values }: AuditInput): number {
  return idColumn(values[layout!.header]);
}

/** An id names every part of its policy. A bare number is a row only where there are no ids to mistake it for. */
function policiesNamed(entry: string, valuation: AuditedValuation, input: AuditInput): Policy[] {
  const column = idsIn(valuation, input);
  const [, word, number] = ROW.exec(entry) ?? [];
  const id = spellingOf(entry);
  const hasId = ({ row }: Policy): boolean =>
    !isVoid(input.values[row - 1][column]) && spellingOf(input.values[row - 1][column]) === id;
  const byId = column < 0 ? [] : valuation.policies.filter(hasId);
  if (byId.length > 0 || !(word || column < 0)) return byId;
  return valuation.policies.filter((policy) => rowNumber(input, policy) === Number(number));
}

function refuseUnknown(entry: string, blocks: readonly AuditedValuation[], inputs: AuditInputs): never {
  if (blocks.length === 0)
    refuse("policy", `this formula values no block to pick ${showCell(entry)} from; clear the field.`);
  const spans = blocks.map(({ block, policies }) =>
    [policies[0], policies[policies.length - 1]].map((policy) => rowNumber(inputs[block], policy)),
  );
  const rows = `a row from ${spans.map((span) => span.join(" to ")).join(" or ")}, as in “row ${spans[0][0]}”`;
  const hasIds = blocks.some((block) => idsIn(block, inputs[block.block]) >= 0);
  return refuse(
    "policy",
    `${showCell(entry)} is not among the policies valued; enter ${hasIds ? "the id of one in force, or " : ""}${rows}.`,
  );
}
