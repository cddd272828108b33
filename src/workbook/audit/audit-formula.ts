import type { Grid } from "../../tables/cells/grid";
import { isBlock } from "../../tables/policies/policies";
import { Refusal, refuse } from "../../core/refusal";
import { cellAddress, type Place, sheetPrefix } from "../address";
import { auditPlan } from "./audit-plan";
import { AUDITED } from "./figures";
import { beyond, type Input } from "./input";
import { literal, type SheetPlan } from "../builder/plan";
import { argumentsAfter, endOf, lifeName, textOf } from "../xlsx/call-texts";
import { addressedArea, splitReference } from "../xlsx/locate";
import { interpret, type Interpreter } from "../formula/interpret";
import { parseFormula } from "../formula/parse";
import { type Token, tokenize } from "../formula/tokens";

const CHOICES = "ANNUITY, ASSURANCE, ENDOWMENT, PURE_ENDOWMENT, PRESENT_VALUE, an entropy, a duration or LHR";

/** The cell to audit: its formula, its sheet and, where the formula spills, its place in the result. */
export interface AuditedCell {
  readonly formula: string;
  readonly sheet: string;
  readonly offset?: Place;
}

/** A sheet that rebuilds the first LIFE call that it can in a cell. Each address that `scope` resolves names its sheet. */
export async function auditFormula({ formula, sheet, offset }: AuditedCell, scope: Interpreter): Promise<SheetPlan> {
  const tokens = tokenize(formula).map((token) => withSheet(token, sheet));
  const start = tokens.findIndex((token) => AUDITED[lifeName(token) ?? ""]);
  if (start < 0) {
    const other = tokens.map(lifeName).find(Boolean);
    if (other) beyond("formula", `LIFE.${other}`, `select a cell with ${CHOICES}`);
    refuse("formula", `it has no LIFE function; select a cell with ${CHOICES}.`);
  }
  const name = lifeName(tokens[start])!;
  const parts = argumentsAfter(tokens, start);
  const known = remembering(scope);
  const evaluate = (text: string): Promise<Grid> => interpret(parseFormula(text), known);
  const callOf = (texts: string[]): string => `LIFE.${name}(${texts.join(", ")})`;
  const result = await evaluate(callOf(parts.map(textOf)));
  const isSpread = result.length * result[0].length > 1;
  if (isSpread && (!offset || parseFormula(formula).kind !== "call" || start > 1)) refuseSeveral();

  const { parameters } = AUDITED[name]!;
  const inputs: Record<string, Input> = {};
  for (const [index, part] of parts.entries()) {
    if (part.length === 0) continue;
    const input = inputOf(part, await evaluate(textOf(part)));
    const spreads = isSpread && !/mortality|interest/.test(parameters[index]) && !isBlock(input.values);
    inputs[parameters[index]] = spreads ? cellOf(input, offset!) : input;
  }
  const call = callOf(parts.map((_, index) => inputs[parameters[index]]?.text ?? ""));
  if (isSpread && (await evaluate(call)).flat().length > 1) refuseSeveral();
  return auditPlan(name, inputs, call, async (figure) => {
    try {
      return (await evaluate(figure))[0][0] as number;
    } catch (error) {
      // A policy that is worth nothing has no entropy or duration.
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  });
}

function refuseSeveral(): never {
  return beyond("formula", "a call that gives several figures at once", "audit a formula for one age and one rate");
}

/** The one cell of an argument that broadcasts to a place in the result. */
function cellOf({ values, link }: Input, offset: Place): Input {
  const place = { row: offset.row % values.length, column: offset.column % values[0].length };
  const value = values[place.row][place.column] ?? 0;
  const text = link?.(place) ?? literal(value);
  return { values: [[value]], text, link: link && (() => text) };
}

/** The audit is on a sheet of its own, so an address must name the sheet that it meant. */
function withSheet(token: Token, sheet: string): Token {
  return token.kind === "reference" && addressedArea(token.text)
    ? { ...token, text: sheetPrefix(sheet) + token.text }
    : token;
}

function inputOf(tokens: readonly Token[], values: Grid): Input {
  const text = textOf(tokens);
  const isSingle = values.length * values[0].length === 1;
  if (tokens.length === 1 && tokens[0].kind === "reference") {
    const { sheet, rest } = splitReference(text);
    const area = addressedArea(rest);
    if (!area || !sheet)
      return { values, text, link: ({ row, column }) => (isSingle ? text : `INDEX(${text},${row + 1},${column + 1})`) };
    return {
      values,
      text,
      link: ({ row, column }) =>
        sheetPrefix(sheet) + cellAddress({ row: area.row + row, column: area.column + column }, "$"),
    };
  }
  if (lifeName(tokens[0]) === "POLICY" && endOf(tokens, 0) === tokens.length - 1 && values.length === 2) {
    // Under its header, POLICY gives back its arguments in order.
    const links = argumentsAfter(tokens, 0).map((part) => (part.length > 0 ? inputOf(part, [[0]]).link : undefined));
    return { values, text, link: ({ column }) => links[column]?.({ row: 0, column: 0 }) };
  }
  const isWorked = tokens.some(({ kind }) => kind === "reference" || kind === "call");
  return isSingle && isWorked && !tokens.some(lifeName) ? { values, text, link: () => text } : { values, text };
}

/** Each range is read once, so that every figure rests on the same cells. */
function remembering(scope: Interpreter): Interpreter {
  const grids = new Map<string, ReturnType<Interpreter["resolve"]>>();
  return {
    ...scope,
    resolve(reference) {
      if (!grids.has(reference)) grids.set(reference, scope.resolve(reference));
      return grids.get(reference);
    },
  };
}
