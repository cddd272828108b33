import type { Mortality } from "../../core/basis/mortality";
import { LIMITS } from "../../core/limits";
import { show } from "../../core/refusal";
import { makePolicy, type Policy, type Product, type Timing } from "../../core/policy/policy";
import { type Bounds, choiceOf, RATE, whyOutOfBounds, YEARS } from "../cells/arguments";
import { headerKey, isVoid, plainCell, showCell, toNumber, whyNotNumber } from "../cells/cell";
import { indexOfName } from "../layout/names";
import type { Column } from "./columns";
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

const FREQUENCY: Bounds = { least: 1, most: LIMITS.frequency, whole: true };
export const LAPSE: Bounds = { least: 0, below: 1, hint: RATE.hint };
const SHARE: Bounds = { least: 0, most: 1, hint: "write a half as 50% or 0.5" };

/** A cell's number, or 0 where it is absent, blank or "none". */
export function numberAt(source: Source, column: Column, bounds: Bounds): number {
  const cell = source.cell(column);
  if (cell === undefined || isVoid(cell)) return 0;
  const value = toNumber(cell) ?? (headerKey(cell) === "none" ? 0 : source.fail(column, whyNotNumber(cell)));
  const fault = value === 0 ? undefined : whyOutOfBounds(value, bounds);
  return fault ? source.fail(column, fault) : value;
}

/** A policy of 1 on the source's terms. Without `tables`, each life is left on the first. */
export function readTerms(source: Source, age: number, usual: Product, tables?: readonly Mortality[]): Policy {
  const product = readProduct(source, usual);
  const timing = readTiming(source, product);
  const reversion = numberAt(source, "reversion", SHARE);
  const policy = makePolicy({
    product,
    age,
    table: tables ? readTable(source, "table", tables) : 0,
    timing,
    frequency: readFrequency(source, "frequency"),
    elapsed: numberAt(source, "elapsed", YEARS),
    deferral: numberAt(source, "deferral", YEARS),
    term: readTerm(source, "term"),
    escalation: numberAt(source, "escalation", RATE),
    revaluation: numberAt(source, "revaluation", RATE),
    guarantee: numberAt(source, "guarantee", YEARS),
    premiumTerm: readTerm(source, "premium_term"),
    premiumFrequency: readFrequency(source, "premium_frequency"),
    lapse: numberAt(source, "lapse", LAPSE),
    reversion,
    spouseAge: numberAt(source, "spouse_age", YEARS),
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
  return frequencyOf(source.cell(column)) ?? (numberAt(source, column, FREQUENCY) || 1);
}

/** A term in years, or undefined for the usual one. */
function readTerm(source: Source, column: Column): number | undefined {
  const cell = source.cell(column);
  if (cell === undefined) return undefined;
  const word = typeof cell === "string" ? headerKey(cell) : "";
  if (word === "life") return Infinity;
  const years = numberAt(source, column, YEARS);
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
