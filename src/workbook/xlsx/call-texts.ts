import { refuse } from "../../core/refusal";
import { type Token, tokenize } from "../formula/tokens";

/** ANNUITY, where the token opens a call of LIFE.ANNUITY. */
export function lifeName({ kind, text }: Token): string | undefined {
  return kind === "call" ? /^LIFE\.(\w+)\($/.exec(text.toUpperCase())?.[1] : undefined;
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join("");
}

export function opens({ kind, text }: Token): boolean {
  return kind === "call" || text === "(" || text === "{";
}

export function closes({ text }: Token): boolean {
  return text === ")" || text === "}";
}

/** The index of the bracket that closes the token at `start`, which is `start` itself unless that opens one. */
export function endOf(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    depth += Number(opens(tokens[index])) - Number(closes(tokens[index]));
    if (depth <= 0) return index;
  }
  return refuse("formula", "a bracket is not closed; add the missing ).");
}

/** The tokens of each argument of the call at `start`, without spaces. */
export function argumentsAfter(tokens: readonly Token[], start: number): Token[][] {
  const parts: Token[][] = [[]];
  for (let index = start + 1, end = endOf(tokens, start); index < end;) {
    const next = endOf(tokens, index) + 1;
    if (tokens[index].text === ",") parts.push([]);
    else parts[parts.length - 1].push(...tokens.slice(index, next).filter(({ kind }) => kind !== "space"));
    index = next;
  }
  return parts;
}

/** Whether a formula defines names of its own, which could be mistaken for the workbook's. */
export function hasOwnNames(tokens: readonly Token[]): boolean {
  return tokens.some(({ kind, text }) => kind === "call" && /^(LET|LAMBDA)\($/i.test(text));
}

/** The outermost LIFE calls of a formula, where they can be worked out apart from it. */
export function lifeCallTexts(formula: string): string[] {
  const tokens = tokenize(formula);
  const calls: string[] = [];
  for (let index = hasOwnNames(tokens) ? Infinity : 0; index < tokens.length; index++) {
    if (lifeName(tokens[index])) calls.push(textOf(tokens.slice(index, (index = endOf(tokens, index)) + 1)));
  }
  return calls;
}
