import { isVoid, plainCell } from "../../tables/cells/cell";
import type { Block } from "../../tables/policies/policies";
import type { Column } from "../../tables/policies/columns";
import type { Policy } from "../../core/policy/policy";
import { literal, type PlanValue } from "../builder/plan";
import { beyond, type Input } from "./input";
import { formula } from "./layout";
import type { LinkedPolicy, Term } from "./stream";

/** One of a policy's cells. */
interface Source {
  readonly value: unknown;
  readonly link?: string;
}

const TERMS: readonly Term[] = ["age", "amount", "count", "frequency", "term", "deferral", "escalation", "guarantee"];

/** The columns that the sheet rebuilds, or that change no value. Any other is refused wherever it is filled in. */
const REBUILT: readonly Column[] = [...TERMS, "product", "timing", "table", "block", "life_id"];

/** These do nothing without a premium, an expense or a reversion, which are refused themselves. */
const IDLE: readonly Column[] = [
  "premium_term",
  "premium_frequency",
  "expense_frequency",
  "spouse_age",
  "spouse_table",
];

const PHRASES: Partial<Record<Column, string>> = {
  elapsed: "time elapsed",
  revaluation: "revaluation",
  lapse: "a lapse rate",
  reversion: "a spouse's pension",
};

/** A policy that is given by a function's own arguments, or by a bare age. */
export function policyOfArguments(policy: Policy, inputs: Partial<Record<Column, Input>>): LinkedPolicy {
  const sources = Object.entries(inputs).map(([column, input]) => [column, sourceAt(input, 0, 0)]);
  return linkPolicy(policy, Object.fromEntries(sources));
}

/** Each policy of a `policies` argument. */
export function policiesOf(block: Block, input: Input | undefined, argument: string): LinkedPolicy[] {
  const { layout } = block;
  if (!layout || !input) return [policyOfArguments(block.policies[0], input ? { age: input } : {})];
  return block.each().map((policy) => {
    const sources = Object.entries(layout.columns).map(
      ([column, index]) => [column, sourceAt(input, policy.row - 1, index)] as const,
    );
    for (const [column, { value }] of sources) {
      if (isVoid(value) || [...REBUILT, ...IDLE].includes(column as Column)) continue;
      const what = PHRASES[column as Column] ?? `${/^[aeiou]/.test(column) ? "an" : "a"} ${column}`;
      beyond(argument, `row ${policy.row} has ${what}, which`, "audit the block without that row");
    }
    return linkPolicy(policy, Object.fromEntries(sources));
  });
}

/** A condition that a cell still holds what it does now. */
export function unchanged({ value, link }: Source): string[] {
  if (!link) return [];
  const plain = typeof value === "string" ? value : (plainCell(value) ?? 0);
  if (plain === "" || plain === 0) return [`OR(${link}="",${link}=0)`];
  return [`${link}=${literal(plain)}`];
}

export function sourceAt({ values, link }: Input, row: number, column: number): Source {
  return { value: values[row][column], link: link?.({ row, column }) };
}

function linkPolicy(policy: Policy, sources: Partial<Record<string, Source>>): LinkedPolicy {
  if (policy.escalationIndex) beyond("escalation", "an increase that follows an index", "audit a fixed rate");
  const terms = {} as Record<Term, PlanValue>;
  const others = new Map(Object.entries(sources));
  for (const term of TERMS) {
    const source = sources[term];
    const linked = source && linkedTerm(term, policy, source);
    terms[term] = linked ? formula(linked) : policy[term] === Infinity ? "life" : policy[term];
    if (linked) others.delete(term);
  }
  return { policy, terms, unchanged: [...others.values()].flatMap((source) => unchanged(source!)) };
}

/** A term follows its cell where built-in formulas can read that as the add-in does. */
function linkedTerm(term: Term, policy: Policy, { value, link }: Source): string | undefined {
  const isBlankInBlock = policy.row > 0 && (value === null || value === 0);
  if (!link || (value !== policy[term] && !isBlankInBlock && !(term === "term" && value === "life"))) return undefined;
  if (term === "guarantee" && policy.guarantee === 0) return undefined;
  if (term === "frequency") return policy.timing === "continuous" ? undefined : `IF(${link}=0,1,${link})`;
  return term === "term" && policy.row > 0 ? `IF(${link}=0,"life",${link})` : link;
}
