import type { Mortality } from "../../core/basis/mortality";
import { show } from "../../core/refusal";
import { makePolicy, type Policy, type Product, type Timing } from "../../core/policy/policy";
import { choiceOf, whyOutOfBounds } from "../cells/arguments";
import { headerKey, isVoid, plainCell, showCell, toNumber, whyNotNumber } from "../cells/cell";
import { indexOfName } from "../layout/names";
import { type Column, COLUMNS } from "./columns";
import { frequencyOf, productOf, timingOf } from "./words";

/** One policy's cells: a row of a block, or a function's own arguments. */
export interface Source {
  /** A column's cell; undefined where there is no such column or the argument was left out. */
  cell(column: Column): unknown;
  /** Refuses the cell. The sentence goes on from its name: "is 3; enter ...". */
  fail(column: Column, sentence: string): never;
  /** The row for messages, or 0 for arguments, where a term of 0 means no years rather than for life. */
  readonly row: number;
}

const NOT_YET_VALUED: readonly Column[] = [
  "shape",
  "maturity_amount",
  "premium_shape",
  "expense_frequency",
  "expense_escalation",
  "initial_expense",
  "premium_expense",
  "claim_expense",
  "mortality_factor",
  "life_id",
];

/** A cell's number, or 0 where it is absent, blank or "none". */
export function numberAt(source: Source, column: Column): number {
  const cell = source.cell(column);
  if (cell === undefined || isVoid(cell)) return 0;
  const value = toNumber(cell) ?? (headerKey(cell) === "none" ? 0 : source.fail(column, whyNotNumber(cell)));
  const fault = value === 0 ? undefined : whyOutOfBounds(value, COLUMNS[column].bounds ?? {});
  return fault ? source.fail(column, fault) : value;
}

/** A policy of 1 on the source's terms. Without `tables`, each life is left on the first. */
export function readTerms(source: Source, age: number, usual: Product, tables?: readonly Mortality[]): Policy {
  for (const column of NOT_YET_VALUED) {
    if (!isVoid(source.cell(column))) source.fail(column, "cannot be valued yet; leave the column out.");
  }
  const product = readProduct(source, usual);
  const timing = readTiming(source, product);
  const reversion = numberAt(source, "reversion");
  const policy = makePolicy({
    product,
    age,
    table: tables ? readTable(source, "table", tables) : 0,
    timing,
    frequency: readFrequency(source, "frequency"),
    elapsed: numberAt(source, "elapsed"),
    deferral: numberAt(source, "deferral"),
    term: readTerm(source, "term"),
    escalation: numberAt(source, "escalation"),
    revaluation: numberAt(source, "revaluation"),
    guarantee: numberAt(source, "guarantee"),
    premiumTerm: readTerm(source, "premium_term"),
    premiumFrequency: readFrequency(source, "premium_frequency"),
    lapse: numberAt(source, "lapse"),
    reversion,
    spouseAge: numberAt(source, "spouse_age"),
    spouseTable: tables && reversion > 0 ? readTable(source, "spouse_table", tables) : 0,
    row: source.row,
  });
  checkCombination(source, policy);
  return policy;
}

function readProduct(source: Source, usual: Product): Product {
  const cell = source.cell("product");
  if (isVoid(cell)) return usual;
  const words = choiceOf(["annuity", "assurance", "endowment", "pure endowment"]);
  return productOf(cell) ?? source.fail("product", `is ${showCell(cell)}; use ${words}.`);
}

function readTiming(source: Source, product: Product): Timing {
  const cell = source.cell("timing");
  if (isVoid(cell)) return "continuous";
  const timing = timingOf(cell, product);
  if (timing) return timing;
  const words =
    product === "annuity"
      ? choiceOf(["continuous", "advance", "arrears"])
      : '"continuous" to pay at death, or "arrears" to pay at the end of the period of death';
  return source.fail("timing", `is ${showCell(cell)}; use ${words}.`);
}

function readFrequency(source: Source, column: Column): number {
  return frequencyOf(source.cell(column)) ?? (numberAt(source, column) || 1);
}

/** A term in years, or undefined for the usual one. */
function readTerm(source: Source, column: Column): number | undefined {
  const cell = source.cell(column);
  if (cell === undefined) return undefined;
  const word = typeof cell === "string" ? headerKey(cell) : "";
  if (word === "life") return Infinity;
  const years = numberAt(source, column);
  return years > 0 || word === "none" || source.row === 0 ? years : undefined;
}

function readTable(source: Source, column: Column, tables: readonly Mortality[]): number {
  const cell = source.cell(column);
  if (tables.length === 1) return 0;
  const found = isVoid(cell)
    ? -1
    : indexOfName(
        String(plainCell(cell)),
        tables.map(({ name }) => name ?? ""),
      );
  if (found >= 0) return found;
  const names = choiceOf(tables.map(({ name }) => name ?? ""));
  const given = cell === undefined ? "is not given" : `is ${isVoid(cell) ? "blank" : showCell(cell)}`;
  return source.fail(column, `${given}, but ${tables[0].argument} holds ${names}; name the life's table there.`);
}

function checkCombination(source: Source, policy: Policy): void {
  const { product, timing, frequency, term } = policy;
  if (frequency > 1 && timing === "continuous" && product !== "pure endowment") {
    const words = product === "annuity" ? '"advance" or "arrears"' : '"arrears"';
    source.fail("frequency", `is ${frequency}, but the timing is continuous; set the timing to ${words}.`);
  }
  if (product !== "annuity") {
    if (policy.guarantee > 0) source.fail("guarantee", "applies only to an annuity; clear it.");
    if (policy.reversion > 0) source.fail("reversion", "applies only to an annuity; clear it.");
    if (product !== "assurance" && term === Infinity)
      source.fail("term", "is needed for an endowment; enter its years.");
    return;
  }
  const periods = term * frequency;
  if (timing !== "continuous" && term !== Infinity && Math.abs(periods - Math.round(periods)) > 1e-9 * frequency) {
    const payments = `${show(periods)} payments at ${frequency} a year`;
    source.fail("term", `is ${show(term)}, which is ${payments}; make it a whole number of periods.`);
  }
  if (policy.reversion > 0 && policy.spouseAge === 0) {
    source.fail("spouse_age", "is missing, but there is a reversion; enter the spouse's age.");
  }
}
