import type { ReactElement, ReactNode } from "react";
import {
  basisIn,
  blockCalled,
  type Catalogue,
  importWarnings,
  sameName,
  useCatalogue,
  yearStartedBy,
} from "../catalogue";
import { ask } from "../engine/ask";
import { type LifeCaller, type RangeInput, useCalculation, useRange } from "../hooks";
import { interestAdvice } from "../hooks/use-inspection";
import { CaveatsContext, type Doubt } from "./context";

/** Policies, and the basis that they are valued on where it is a plain one. */
export interface DoubtedValuation {
  readonly policies: RangeInput;
  readonly mortality?: RangeInput;
  readonly interest?: RangeInput;
  /** The valuation date, where the policies are no named block. */
  readonly date?: string;
}

interface DoubtsProps {
  readonly of: readonly [] | readonly [DoubtedValuation] | readonly [DoubtedValuation, DoubtedValuation];
  /** Any other tables that the answer rests on. */
  readonly tables?: readonly RangeInput[];
  /** What the answer's own calculation doubts. */
  readonly also?: readonly string[];
  readonly children: ReactNode;
}

/** Gathers the doubts about a tab's inputs, for its answer card, its fields and its report. */
export function Doubts({ of: valuations, tables = [], also = [], children }: DoubtsProps): ReactElement {
  const catalogue = useCatalogue();
  const checks = [useCheck(catalogue, valuations[0]), useCheck(catalogue, valuations[1])];
  const ranges = [
    ...valuations.flatMap(({ mortality = [], interest = [] }) => [mortality, interest].flat()),
    ...tables,
  ];
  const fields = [...ranges, ...valuations.map(({ policies }) => policies)];
  const usable = [...fields, ...checks].filter(({ status }) => status === "ready" || status === "reading");
  const { blocks, bases, tables: listed } = catalogue;
  const texts = [...fields, ...checks].map(({ text, expected, status }) => [text, expected, status]);
  const found = useCalculation([usable, texts, blocks, bases, listed], async (life) => {
    const areSeveral = new Set(valuations.map(({ policies }) => policies.text)).size > 1;
    const lists = await Promise.all([
      ...valuations.map((valuation, at) => doubtsAbout(life, catalogue, valuation, checks[at], areSeveral)),
      ...ranges.map((range) => warningsAbout(life, range)),
    ]);
    const imported = ranges.flatMap(({ text }) =>
      importWarnings(catalogue, text).map((sentence) => ({ sentence, fields: [text] })),
    );
    return [...lists.flat(), ...imported];
  });
  const all = fields.map(({ text }) => text);
  const unchecked =
    found.status === "refused"
      ? [{ sentence: `The inputs could not be checked. ${found.problem}`, fields: all }]
      : null;
  const doubts = found.value ?? unchecked;
  const own = also.map((sentence) => ({ sentence, fields: [] }));
  const inUse = [...new Set(valuations.flatMap((valuation) => inWords(catalogue, valuation)))];
  return (
    <CaveatsContext.Provider value={{ doubts: doubts && [...own, ...doubts], fields: all, inUse }}>
      {children}
    </CaveatsContext.Provider>
  );
}

/** The DATA_CHECK that stands beside a named block. */
function useCheck(catalogue: Catalogue, valuation: DoubtedValuation | undefined): RangeInput {
  const block = blockCalled(catalogue, valuation?.policies.text ?? "");
  return useRange((block && catalogue.names.find((name) => sameName(name, `${block.name}_check`))) ?? "", "check");
}

function inWords(catalogue: Catalogue, { policies, mortality, interest }: DoubtedValuation): string[] {
  const block = blockCalled(catalogue, policies.text);
  const basis = mortality && interest && basisIn(catalogue, { mortality: mortality.text, interest: interest.text });
  if (!block && !basis) return [];
  return [
    [block?.name ?? policies.text, block?.date && `at ${block.date}`, basis && `on ${basis.name}`]
      .filter(Boolean)
      .join(" "),
  ];
}

async function warningsAbout(life: LifeCaller, range: RangeInput): Promise<Doubt[]> {
  if (!range.values) return [];
  const rows = await life.inspect(range, range.expected);
  const warnings = [...rows.filter(([topic]) => topic === "warning").map(([, text]) => text), interestAdvice(range)];
  return warnings.flatMap((warning) =>
    warning ? { sentence: `${range.text}: ${warning}`, fields: [range.text] } : [],
  );
}

async function doubtsAbout(
  life: LifeCaller,
  catalogue: Catalogue,
  { policies, mortality, date }: DoubtedValuation,
  check: RangeInput,
  isNamed: boolean,
): Promise<Doubt[]> {
  const table = catalogue.tables.find(({ name }) => sameName(name, mortality?.text ?? ""));
  const known = {
    title: `${table?.title ?? ""} ${mortality?.text ?? ""}`,
    year: yearStartedBy(blockCalled(catalogue, policies.text) ?? { date }),
    isChecked: check.status === "ready",
    side: policies.expected,
  };
  // Until a table is chosen, nothing is known of how the lives will be told apart.
  const isAwaited = mortality && !mortality.values;
  const cells = mortality?.expected === "mortality" ? mortality.values : null;
  const valued = policies.values && !isAwaited ? await ask(life, "doubts", cells ?? [], policies.values, known) : [];
  const chosen = (mortality && basisIn(catalogue, { mortality: mortality.text })?.doubts) ?? [];
  const about =
    (fields: string[]) =>
    (sentence: string): Doubt => ({ sentence: isNamed ? `${policies.text}: ${sentence}` : sentence, fields });
  const both = [policies.text, ...(mortality ? [mortality.text] : [])];
  return [...[...chosen.map(String), ...valued].map(about(both)), ...problemsIn(check).map(about([policies.text]))];
}

function problemsIn({ text, values, problem }: RangeInput): string[] {
  if (problem) return [`The checks in ${text} could not be read. ${problem}`];
  return (values ?? [])
    .filter(([severity]) => severity === "warning" || severity === "error")
    .map(([, row, column, message]) => {
      const place = [row && `row ${row}`, column].filter(
        (part) => part && !String(message).toLowerCase().includes(String(part).toLowerCase()),
      );
      return place.length > 0 ? `${message} (${place.join(", ")})` : String(message);
    });
}
