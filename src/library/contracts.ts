import type { IndexLink, Product, Timing } from "../core/policy/policy";
import { refuse } from "../core/refusal";
import type { PolicyColumn } from "../tables/policies/columns";
import { faultsOfRow } from "../tables/policies/row-faults";
import { finite, known, listed } from "./calls";

/** One figure, or one for each policy year, of which the last goes on. */
export type Yearly = number | readonly number[];

/** A yearly rate, or an index with limits on each year's rise. */
export type Increase = number | IndexLink;

/** What any contract may have. Spans are in years, and count from when it began. */
export interface ContractTerms {
  /** The life's exact age now. */
  readonly age: number;
  /** A year's annuity, or the sum paid. It is 1 if left out. */
  readonly amount?: number;
  readonly count?: number;
  readonly id?: string | number;
  /** The name of the life's table, where there are several. */
  readonly table?: string;
  readonly mortalityFactor?: Yearly;
  readonly elapsed?: number;
  readonly deferral?: number;
  /** It is for life if left out. */
  readonly term?: number;
  readonly frequency?: number;
  readonly escalation?: Increase;
  readonly revaluation?: Increase;
  readonly shape?: "increasing" | "decreasing" | { readonly loan: number } | readonly number[];
  readonly premium?: {
    readonly yearly: number;
    readonly frequency?: number;
    readonly term?: number;
    readonly shape?: readonly number[];
  };
  readonly expenses?: {
    readonly yearly?: number;
    readonly frequency?: number;
    readonly escalation?: number;
    readonly initial?: number;
    readonly shareOfPremium?: Yearly;
    readonly perClaim?: number;
  };
  readonly lapse?: Yearly;
  readonly retention?: number;
}

export interface AnnuityTerms extends ContractTerms {
  readonly timing: Timing;
  readonly guarantee?: number;
  readonly spouse?: { readonly age: number; readonly share: number; readonly table?: string };
}

export interface AssuranceTerms extends ContractTerms {
  /** At the moment of death if left out, or else at the end of that period. */
  readonly timing?: "continuous" | "arrears";
}

export interface EndowmentTerms extends AssuranceTerms {
  readonly term: number;
  readonly maturityAmount?: number;
}

type ContractRow = Partial<Record<PolicyColumn | "id", number | string>>;

/** The column that each option fills, or those that its own options do. */
interface OptionColumns {
  readonly [option: string]: PolicyColumn | "id" | OptionColumns;
}

const COMMON: OptionColumns = {
  ...Object.fromEntries(
    [
      "age",
      "amount",
      "count",
      "id",
      "table",
      "elapsed",
      "deferral",
      "term",
      "frequency",
      "escalation",
      "revaluation",
      "shape",
      "lapse",
      "retention",
    ].map((name) => [name, name as PolicyColumn]),
  ),
  mortalityFactor: "mortality_factor",
  premium: { yearly: "premium", frequency: "premium_frequency", term: "premium_term", shape: "premium_shape" },
  expenses: {
    yearly: "expense",
    frequency: "expense_frequency",
    escalation: "expense_escalation",
    initial: "initial_expense",
    shareOfPremium: "premium_expense",
    perClaim: "claim_expense",
  },
};

// In a block a 0 in these stands for a blank, and so would mean something else.
const NEVER_ZERO: readonly string[] = [
  "term",
  "premium_term",
  "frequency",
  "premium_frequency",
  "expense_frequency",
  "retention",
  "mortality_factor",
  "maturity_amount",
  "reversion",
];
const WORDS: readonly string[] = ["id", "table", "spouse_table", "timing", "shape"];

/** One checked policy. Make it with `annuity`, `assurance`, `endowment` or `pureEndowment`. */
export class Contract {
  /** Its cells, by the columns of a block. */
  readonly row: Readonly<ContractRow>;

  constructor(product: Product, terms: object, columns: OptionColumns) {
    const row: ContractRow = { product, amount: 1, count: 1, timing: "continuous" };
    const options = new Map<string, string>();
    const fill = (given: object, own: OptionColumns, path: string): void => {
      for (const [name, value] of Object.entries(known(given as Record<string, unknown>, Object.keys(own)))) {
        const column = own[name] ?? refuse(name, "it is not a term of a contract; leave it out.");
        if (value === undefined) continue;
        if (typeof column === "object") fill(value as object, column, `${name}.`);
        else row[column] = cellOf(value, column, options.set(column, path + name).get(column)!);
      }
    };
    fill(terms, columns, "");
    const required = {
      age: true,
      timing: product === "annuity",
      reversion: row.spouse_age !== undefined,
      spouse_age: row.reversion !== undefined,
    };
    for (const [column, isRequired] of Object.entries(required)) {
      if (isRequired && !options.has(column))
        refuse({ reversion: "spouse.share", spouse_age: "spouse.age" }[column] ?? column, "it is missing; give it.");
    }
    const [fault] = faultsOfRow(row, product);
    if (fault) refuse(options.get(fault.column) ?? fault.column, `it ${fault.sentence}`);
    this.row = row;
  }
}

function cellOf(value: unknown, column: string, option: string): number | string {
  if (typeof value === "string" && WORDS.includes(column)) return value;
  if (Array.isArray(value)) {
    const figures = listed(value, option).map((figure) => finite(figure, option));
    // A list of one figure is written twice, so that a lone 0 is still a list.
    return (figures.length > 1 ? figures : [...figures, ...figures]).join("; ");
  }
  if (typeof value === "object" && value !== null && column === "shape") {
    return `loan ${finite(known(value as { loan: number }, ["loan"]).loan, option)}`;
  }
  if (typeof value === "object" && value !== null && (column === "escalation" || column === "revaluation")) {
    const { index, ...limits } = known(value as IndexLink, ["index", "min", "max"]);
    if (typeof index !== "string" || !/^\p{L}/u.test(index)) refuse(option, "give the index's name, such as CPI.");
    const stated = (["min", "max"] as const).filter((limit) => limits[limit] !== undefined);
    return [index, ...stated.map((limit) => `${limit} ${finite(limits[limit], option)}`)].join(" ");
  }
  if (value === 0 && NEVER_ZERO.includes(column)) refuse(option, "it is 0; give more than 0, or leave it out.");
  return finite(value, option);
}

/** Payments while a life survives. */
export function annuity(terms: AnnuityTerms): Contract {
  const spouse: OptionColumns = { age: "spouse_age", share: "reversion", table: "spouse_table" };
  return new Contract("annuity", terms, { ...COMMON, timing: "timing", guarantee: "guarantee", spouse });
}

/** A sum paid on death. */
export function assurance(terms: AssuranceTerms): Contract {
  return new Contract("assurance", terms, { ...COMMON, timing: "timing" });
}

/** A sum paid on death, or on surviving the term. */
export function endowment(terms: EndowmentTerms): Contract {
  return new Contract("endowment", terms, { ...COMMON, timing: "timing", maturityAmount: "maturity_amount" });
}

/** A sum paid only on surviving the term. */
export function pureEndowment(terms: ContractTerms & { readonly term: number }): Contract {
  return new Contract("pure endowment", terms, COMMON);
}
