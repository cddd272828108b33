import { LIMITS } from "../../core/limits";
import type { Policy } from "../../core/policy/policy";
import { interpretMortality } from "../../tables/mortality/mortality";
import type { ReportSheets } from "../builder/report";
import { entry, formula } from "./cells";
import { wordsFor } from "./functions";
import { type GivenPolicy, policyOfArguments, policyOfRow } from "./given-policy";
import type { AuditInputs } from "./input";
import type { PickedRows } from "./pick";
import { CHANGED, type Context, REMAKE } from "./projection/context";
import type { AuditMeasure } from "./projection/measures";
import { addProjection, type Projection } from "./projection/projection";
import { listInterest } from "./rates/interest";
import { listMortality, type MortalityRates } from "./rates/mortality";
import { listStress } from "./rates/stress";
import type { AuditSubject, AuditedValuation } from "./subject";
import { subtotalled } from "./subtotals";
import { listTerms } from "./terms";
import { Refusal } from "../../core/refusal";

/** The policies chosen take more rows than a sheet may have. */
export class TooLong extends Refusal {}

export interface Workings {
  /** For each valuation, those of its chosen policies, or their subtotals if they are many. */
  readonly projections: readonly (readonly Projection[])[];
  /** For each block by its argument, its chosen policies. */
  readonly policies: Readonly<Record<string, readonly GivenPolicy[]>>;
  /** The cell that reads "OK", or why the rows no longer fit the inputs. A figure from such rows would be plausible and wrong. */
  readonly status: string;
}

const MOST_POLICIES_ON_SUMMARY = 2;
// Excel limits a formula's length.
const CONDITIONS_IN_A_CELL = 20;

/** Adds the terms, rates, rows and checks of the chosen policies. */
export function addWorkings(
  report: ReportSheets,
  subject: AuditSubject,
  inputs: AuditInputs,
  chosen: PickedRows,
  measures: readonly AuditMeasure[],
): Workings {
  const { valuations, hedge, at } = subject;
  const rowsOf = ({ block, policies }: AuditedValuation): Policy[] =>
    policies.filter(({ row }) => chosen[block].has(row));
  if (valuations.flatMap(rowsOf).length > LIMITS.auditProjections)
    throw tooLong(`${LIMITS.auditProjections} projections`);
  const stress = hedge && listStress(report, inputs, hedge);
  const window = stress?.window ?? (inputs.at ? { at: { formula: inputs.at.text, now: at } } : {});
  const ages = valuations
    .flatMap(rowsOf)
    .flatMap(({ age, reversion, spouseAge }) => (reversion > 0 ? [age, spouseAge] : age));
  const readings = once((argument: string) => interpretMortality(inputs[argument].values, {}, { argument }).tables);
  const tables = once((argument: string) =>
    once((index: number): MortalityRates => {
      const reading = readings(argument)[index];
      const title = [wordsFor(argument), reading.mortality.name].filter(Boolean).join(", ");
      return listMortality(report, title, inputs[argument], reading, Math.min(...ages));
    }),
  );
  const curves = once((argument: string) => listInterest(report, wordsFor(argument), inputs[argument], argument));

  const count = Object.values(chosen).reduce((sum, { size }) => sum + size, 0);
  const listed = once((block: string) => {
    const valuation = valuations.find((each) => each.block === block)!;
    const section = valuation.layout && count <= MOST_POLICIES_ON_SUMMARY ? report.data : report.workings;
    return rowsOf(valuation).map((policy) => {
      const given = givenPolicy(policy, valuation, inputs);
      return { given, terms: listTerms(report, section, given) };
    });
  });
  let rowsLeft: number = LIMITS.auditRows;
  const spend = (rows: number): void => {
    if ((rowsLeft -= rows) < 0) throw tooLong(`${LIMITS.auditRows} rows`);
  };
  const checks: [label: string, checks: Context["checks"]][] = [];
  const projections = valuations.map((valuation) =>
    rowsOf(valuation).map((policy, index) => {
      const { given, terms } = listed(valuation.block)[index];
      const title = [given.name, valuation.label].filter(Boolean).join(" ");
      const basis = {
        life: tables(valuation.mortality)(policy.table),
        spouse: policy.reversion > 0 ? tables(valuation.mortality)(policy.spouseTable) : undefined,
        interest: curves(valuation.interest),
        improving: valuation.hedged && stress!.improving(valuation.hedged),
      };
      const projection = addProjection(report, { title, terms: { ...terms, policy }, basis, window, measures, spend });
      checks.push([`Rows of ${title}`, projection.checks]);
      return projection;
    }),
  );

  const blocks = Object.keys(chosen);
  const unchanged = [
    ...blocks.flatMap(listed).flatMap(({ given, terms }) => inCells(`Terms of ${given.name}`, terms.conditions)),
    ...inCells("The stress", [...new Set(stress?.conditions)]),
  ];
  const policies = Object.fromEntries(blocks.map((block) => [block, listed(block).map(({ given }) => given)]));
  const added = projections.map((each, at) => subtotalled(report, each, valuations[at].label));
  return { projections: added, policies, status: listChecks(report, [...unchanged, ...checks]) };
}

function tooLong(size: string): TooLong {
  return new TooLong(
    `policy: this takes over ${size}, which is beyond the audit sheet; pick fewer policies, or one that is paid less often.`,
  );
}

function once<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}

function givenPolicy(policy: Policy, { block, layout }: AuditedValuation, inputs: AuditInputs): GivenPolicy {
  if (layout) return policyOfRow(policy, inputs[block], layout, block);
  return policyOfArguments(policy, inputs[block] ? { age: inputs[block] } : inputs);
}

function inCells(label: string, conditions: readonly string[]): [string, Context["checks"]][] {
  if (conditions.length === 0) return [];
  const first = `AND(${conditions.slice(0, CONDITIONS_IN_A_CELL).join(",")})`;
  return [[label, [[first, CHANGED]]], ...inCells(label, conditions.slice(CONDITIONS_IN_A_CELL))];
}

/** Each check gives the fault of any before it, so that the last speaks for all. */
function listChecks({ workings }: ReportSheets, all: readonly [string, Context["checks"]][]): string {
  workings.heading("Checks that the formulas still fit the inputs, each with those above it");
  return all.reduce((earlier, [label, checks]) => {
    const own = checks.reduceRight((passed, [condition, fault]) => `IF(${condition},${passed},"${fault}")`, '"OK"');
    const safe = `IFERROR(${own},"An input cannot be read: mend it, or ${REMAKE}")`;
    return entry(workings, label, formula(earlier ? `IF(${earlier}="OK",${safe},${earlier})` : safe));
  }, "");
}
