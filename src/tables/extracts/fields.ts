import { headerKey } from "../cells/cell";
import { type CellKind, type PolicyColumn, COLUMN_NAMES, COLUMNS } from "../policies/columns";

interface FieldDefinition {
  readonly kind: CellKind | "date";
  /** The columns of the block that it fills. */
  readonly gives: readonly PolicyColumn[];
  readonly words?: readonly string[];
}

const STATUSES = ["in force", "dead", "lapsed", "out"] as const;

/** What a mapping may name besides the columns of a block. */
const EXTRACT_FIELDS = {
  id: { kind: "label", gives: [] },
  label: { kind: "label", gives: [] },
  ignore: { kind: "label", gives: [] },
  birth_date: { kind: "date", gives: ["age"] },
  entry_age: { kind: "number", gives: ["age"] },
  start_date: { kind: "date", gives: ["elapsed"] },
  end_date: { kind: "date", gives: ["term"] },
  end_age: { kind: "number", gives: ["term"] },
  remaining_term: { kind: "number", gives: ["term"] },
  retirement_date: { kind: "date", gives: ["elapsed", "deferral"] },
  retirement_age: { kind: "number", gives: ["elapsed", "deferral"] },
  guarantee_end_date: { kind: "date", gives: ["guarantee"] },
  premium_end_date: { kind: "date", gives: ["premium_term"] },
  status: { kind: "word", gives: [], words: STATUSES },
  exit_date: { kind: "date", gives: [] },
  instalment: { kind: "money", gives: ["amount"] },
  premium_instalment: { kind: "money", gives: ["premium"] },
  current_amount: { kind: "money", gives: ["amount"] },
  extra_mortality: { kind: "number", gives: ["mortality_factor"] },
  spouse_birth_date: { kind: "date", gives: ["spouse_age"] },
  spouse_age_gap: { kind: "number", gives: ["spouse_age"] },
  spouse_amount: { kind: "money", gives: ["reversion"] },
  married: { kind: "number", gives: [] },
  date_order: { kind: "word", gives: [], words: ["dmy", "mdy"] },
} satisfies Record<string, FieldDefinition>;

export type ExtractField = PolicyColumn | keyof typeof EXTRACT_FIELDS;

/** Everything that a column of an extract can mean. */
export const FIELDS = {
  ...Object.fromEntries(
    COLUMN_NAMES.map((column) => [
      column,
      { kind: COLUMNS[column].kind, gives: [column], words: COLUMNS[column].words },
    ]),
  ),
  ...EXTRACT_FIELDS,
} as unknown as Readonly<Record<ExtractField, FieldDefinition>>;

export const FIELD_NAMES = Object.keys(FIELDS) as readonly ExtractField[];

/** The ways to give the size of the benefit. */
export const AMOUNT_FIELDS: readonly ExtractField[] = ["amount", "instalment", "current_amount"];

/** The fields that several columns may give at once. */
export const SHARED_FIELDS: readonly ExtractField[] = [
  "table",
  "spouse_table",
  "status",
  "exit_date",
  "label",
  "ignore",
];

/** The field that a cell names, in any letter case and with spaces or underscores. */
export function fieldNamed(cell: unknown): ExtractField | undefined {
  const name = headerKey(cell).replaceAll(" ", "_");
  return FIELD_NAMES.find((field) => field === name);
}
