import { LIMITS } from "../../core/limits";
import { type Token, tokenize, Unevaluable } from "./tokens";

type Constant = number | string | boolean;

export interface Call {
  readonly kind: "call";
  /** In capitals and as typed in a cell: `LIFE.ANNUITY`, though a file stores `_xldudf_LIFE_ANNUITY`. */
  readonly name: string;
  /** An argument that is left out is null. */
  readonly parameters: readonly (Expression | null)[];
}

export type Expression =
  | Call
  | { readonly kind: "constant"; readonly values: Constant[][] }
  | { readonly kind: "reference"; readonly text: string }
  | { readonly kind: "operation"; readonly operator: string; readonly left: Expression; readonly right: Expression };

// Loosest first. As in Excel, all group to the left, and a sign binds tighter than a power: -2^2 is 4.
const PRECEDENCE = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

/** Parses a formula in English with commas; the leading = is optional. */
export function parseFormula(formula: string): Expression {
  if (formula.length > LIMITS.formulaLength) {
    throw new Unevaluable(`formula: it has over ${LIMITS.formulaLength} characters; put long arrays in a table.`);
  }
  return new Parser(tokenize(formula).filter((token) => token.kind !== "space")).whole();
}

function constant(value: Constant): Expression {
  return { kind: "constant", values: [[value]] };
}

function operation(left: Expression, operator: string, right: Expression): Expression {
  return { kind: "operation", operator, left, right };
}

function literal({ kind, text }: Token): Constant | undefined {
  if (kind === "number" && Number.isFinite(Number(text))) return Number(text);
  if (kind === "text") return text.slice(1, -1).replace(/""/g, '"');
  if (kind === "reference" && /^(true|false)$/i.test(text)) return text.length === 4;
  return undefined;
}

class Parser {
  private next = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Expression {
    this.take("=");
    const expression = this.binary(0);
    if (this.next < this.tokens.length) this.fail("an operator or the end");
    return expression;
  }

  private binary(level: number): Expression {
    if (level === PRECEDENCE.length) return this.signed();
    let left = this.binary(level + 1);
    for (let operator; (operator = this.take(...PRECEDENCE[level]));) {
      left = operation(left, operator, this.binary(level + 1));
    }
    return left;
  }

  private signed(): Expression {
    if (++this.depth > LIMITS.formulaDepth) {
      throw new Unevaluable(`formula: it is nested over ${LIMITS.formulaDepth} deep; work it out in steps.`);
    }
    const sign = this.take("-", "+");
    let operand = sign ? this.signed() : this.operand();
    if (sign === "-") operand = operation(constant(0), "-", operand);
    while (this.take("%")) operand = operation(operand, "/", constant(100));
    this.depth--;
    return operand;
  }

  private operand(): Expression {
    if (this.take("{")) return this.array();
    if (this.take("(")) {
      const inner = this.binary(0);
      this.expect(")");
      return inner;
    }
    const token = this.tokens[this.next] ?? this.fail("a value");
    if (token.kind === "error") throw new Unevaluable(`formula: it holds the error ${token.text}; mend that first.`);
    const value = literal(token);
    if (value === undefined && token.kind !== "call" && token.kind !== "reference") this.fail("a value");
    this.next++;
    if (value !== undefined) return constant(value);
    return token.kind === "call" ? this.call(token.text.slice(0, -1)) : { kind: "reference", text: token.text };
  }

  private call(stored: string): Expression {
    const name = stored
      .toUpperCase()
      .replace(/^(_XLFN\.|_XLWS\.)+/, "")
      .replace(/^_XLDUDF_LIFE_/, "LIFE.");
    const parameters: (Expression | null)[] = [];
    if (!this.take(")")) {
      do parameters.push(this.sees(",", ")") ? null : this.binary(0));
      while (this.take(","));
      this.expect(")", "a comma or )");
    }
    const [first] = parameters;
    if (name === "ANCHORARRAY" && first?.kind === "reference") return { kind: "reference", text: `${first.text}#` };
    return { kind: "call", name, parameters };
  }

  private array(): Expression {
    const values: Constant[][] = [];
    do {
      const row: Constant[] = [];
      do row.push(this.element());
      while (this.take(","));
      values.push(row);
    } while (this.take(";"));
    this.expect("}");
    if (values.some((row) => row.length !== values[0].length)) {
      throw new Unevaluable("formula: the rows of an array in { } differ in length; make them equal.");
    }
    return { kind: "constant", values };
  }

  private element(): Constant {
    const sign = this.take("-", "+");
    const value = this.tokens[this.next] && literal(this.tokens[this.next]);
    if (value === undefined || (sign && typeof value !== "number")) this.fail("a number or text in quotes");
    this.next++;
    if (typeof value !== "number") return value;
    return (sign === "-" ? 0 - value : value) / (this.take("%") ? 100 : 1);
  }

  private sees(...symbols: string[]): boolean {
    const token = this.tokens[this.next];
    return token?.kind === "symbol" && symbols.includes(token.text);
  }

  private take(...symbols: string[]): string | undefined {
    return this.sees(...symbols) ? this.tokens[this.next++].text : undefined;
  }

  private expect(symbol: string, wanted = symbol): void {
    if (!this.take(symbol)) this.fail(wanted);
  }

  private fail(wanted: string): never {
    const token = this.tokens[this.next];
    const found = token ? `character ${token.at + 1} is ${token.text}` : "it ends";
    throw new Unevaluable(`formula: ${found} where ${wanted} was expected.`);
  }
}
