import type { Mortality } from "../../core/basis/mortality";
import { LIMITS } from "../../core/limits";
import { refuse } from "../../core/refusal";
import type { Policy, PolicyList, Product } from "../../core/policy/policy";
import { isVoid, toNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { checkAges } from "./ages";
import type { Column } from "./columns";
import { type Layout, readLayout } from "./layout";
import { MergedPolicies, sized } from "./merged";
import { Row } from "./row";
import { readTerms } from "./terms";
import { Twins } from "./twins";

/** Policies that are valued together. */
export interface Block {
  /** Rows that differ only in size are merged into one policy with a count of 1. Sound for anything that adds up. */
  readonly policies: readonly Policy[];
  /** The same policies, quicker and smaller where they are only walked through. */
  readonly list: PolicyList;
  /** One policy for each row, with its own count. */
  each(): Policy[];
  /** Absent where the block is a bare age. */
  readonly layout?: Layout;
}

/** What differs between the functions that take a block. */
export interface BlockRules {
  /** The product where neither a column nor the amount's heading gives it; annuity if left out. */
  readonly product?: Product;
  /** Every policy must state its timing. */
  readonly needsTiming?: boolean;
}

const ADULT_AGE = 18;

const NOT_TERMS: readonly string[] = [
  "age",
  "amount",
  "count",
  "premium",
  "expense",
  "retention",
  "block",
  "life_id",
] satisfies Column[];

/** Reads a headed table of policies. Without `tables` it checks all but the lives' ages and tables. */
export function readPolicyTable(
  grid: Grid,
  tables: readonly Mortality[] | undefined,
  argument: string,
  rules: BlockRules = {},
): Block & { layout: Layout } {
  if (grid.length > LIMITS.rows) refuse(argument, `it has over ${LIMITS.rows} rows; value the block in parts.`);
  const layout = readLayout(grid, argument, rules.product ?? "annuity");
  const row = new Row(grid, layout, argument);
  const { list, groups } = merge(grid, layout, row, () => termsOf(row, layout.product, tables, rules));
  if (list.length === 0) refuse(argument, "there are no policies under the header; select their rows too.");
  if (tables) checkAges(list, tables, argument);

  function each(): Policy[] {
    const rows: Policy[] = [];
    groups.forEach((group, index) => {
      if (group === 0) return;
      row.moveTo(index);
      const policy = sized(list.termsAt(group - 1), row.amount(), row.premium(), row.expense());
      policy.count = row.count();
      policy.row = row.row;
      policy.lifeId = row.lifeId();
      rows.push(policy);
    });
    return rows;
  }
  let policies: Policy[] | undefined;
  return {
    get policies() {
      return (policies ??= Array.from({ length: list.length }, (_, index) => list.at(index)));
    },
    list,
    each,
    layout,
  };
}

/** Merges rows that differ only in size. `groups` has, for each row, one more than the index of its merged policy. */
function merge(
  grid: Grid,
  { header, end, columns }: Layout,
  row: Row,
  readRowTerms: () => Policy,
): { list: MergedPolicies; groups: Int32Array } {
  const ageColumn = columns.age!;
  const termColumns = Object.entries(columns).flatMap(([column, index]) => (NOT_TERMS.includes(column) ? [] : index));
  const sameTerms = new Twins(grid, termColumns);
  const sameTermsAndAge = new Twins(grid, [ageColumn, ...termColumns]);
  const groups = new Int32Array(end);
  const list = new MergedPolicies(end);
  let zeroAgeRow = 0;
  for (let index = header + 1; index < end; index++) {
    row.moveTo(index);
    if (isVoid(row.cells[ageColumn])) {
      if (row.isEmpty()) continue;
      // A total has the same terms as a newborn, so it must be caught before it is merged with one.
      row.age();
      zeroAgeRow ||= row.row;
    }
    const twin = sameTermsAndAge.firstLike(index);
    if (twin < index) groups[index] = groups[twin];
    else {
      const like = sameTerms.firstLike(index);
      groups[index] = list.add(like < index ? groups[like] - 1 : readRowTerms(), row.age(), row.row) + 1;
    }
    list.enlarge(groups[index] - 1, row.count(), row.amount(), row.premium(), row.expense());
  }
  if (zeroAgeRow > 0 && areAdults(grid.slice(header + 1, end).map((cells) => cells[ageColumn]))) {
    row.moveTo(zeroAgeRow - 1);
    row.fail("age", 'is blank or 0 among adults; fill it in, leave out a total, or for a newborn enter the text "0".');
  }
  return { list, groups };
}

/** Among such lives an age of 0 is a blank cell, or a total with no label, and no newborn. */
function areAdults(cells: unknown[]): boolean {
  const ages = cells.flatMap((cell) => toNumber(cell) || []);
  return ages.length > 1 && ages.every((age) => age >= ADULT_AGE);
}

function termsOf(row: Row, product: Product, tables: readonly Mortality[] | undefined, rules: BlockRules): Policy {
  const policy = readTerms(row, row.age(), product, tables);
  if (rules.needsTiming && policy.product !== "pure endowment" && isVoid(row.cell("timing"))) {
    const words = policy.product === "annuity" ? '"advance", "arrears" or "continuous"' : '"arrears" or "continuous"';
    row.fail("timing", `is not given, and it can double a short hedge; enter ${words} in a column headed "timing".`);
  }
  return policy;
}
