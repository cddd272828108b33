// A file spells some things differently from the formula bar: LIFE.X is _xldudf_LIFE_X, and A1# is ANCHORARRAY(A1).
import { type Token, tokenize } from "../formula/tokens";
import { closes, endOf, opens } from "./call-texts";
import { functionPrefix, TAKES_RANGES } from "./excel-functions";

const STORED_LIFE = "_xldudf_LIFE_";

/** A stored formula as a user would type it, with its "=". */
export function typedFormula(stored: string): string {
  const tokens = tokenize(stored);
  let typed = "=";
  for (let index = 0; index < tokens.length; index++) {
    const { kind, text } = tokens[index];
    const wrapper = kind === "call" && /^_xlfn\.(ANCHORARRAY|SINGLE)\($/i.exec(text)?.[1].toUpperCase();
    if (wrapper && tokens[index + 1]?.kind === "reference" && tokens[index + 2]?.text === ")") {
      typed += wrapper === "SINGLE" ? `@${tokens[index + 1].text}` : `${tokens[index + 1].text}#`;
      index += 2;
    } else if (wrapper === "SINGLE") typed += "@(";
    else if (kind !== "call" && kind !== "reference") typed += text;
    else typed += text.replace(/^(_xl(fn|ws|pm|eta|l)\.)+/i, "").replace(/^_xldudf_LIFE_/i, "LIFE.");
  }
  return typed;
}

/** A typed formula as a file stores it, with no "=". */
export function storedFormula(typed: string): string {
  const tokens = tokenize(typed.replace(/^=/, ""));
  const locals = localNames(tokens);
  const pieces = tokens.map(({ kind, text }) => {
    if (kind !== "call" && kind !== "reference") return text;
    const name = text.replace(/\($/, "").toUpperCase();
    if (locals.has(name)) return `_xlpm.${text}`;
    if (kind === "reference") return text.endsWith("#") ? `_xlfn.ANCHORARRAY(${text.slice(0, -1)})` : text;
    return name.startsWith("LIFE.") ? `${name.replace("LIFE.", STORED_LIFE)}(` : functionPrefix(name) + text;
  });
  let isInArray = false;
  for (const [index, { text }] of tokens.entries()) {
    if (text === "{" || text === "}") isInArray = text === "{";
    // The preview takes {4%}, but Excel allows only plain numbers in an array.
    if (isInArray && text === "%" && tokens[index - 1].kind === "number") {
      pieces.splice(index - 1, 2, String(Number((Number(pieces[index - 1]) / 100).toPrecision(15))), "");
    }
    if (text !== "@" || index === tokens.length - 1) continue;
    pieces[index] = "_xlfn.SINGLE(";
    pieces[endOf(tokens, index + 1)] += ")";
  }
  return pieces.join("");
}

/** The LIFE functions that a typed formula calls, as a file names them. */
export function storedLifeCalls(typed: string): string[] {
  if (!/LIFE\./i.test(typed)) return [];
  return tokenize(typed)
    .filter(({ kind, text }) => kind === "call" && /^LIFE\./i.test(text))
    .map(({ text }) => STORED_LIFE + text.slice("LIFE.".length, -1).toUpperCase());
}

/** Whether a formula may work on arrays. Unless the file says so, Excel puts an @ in it and takes one cell. */
export function worksOnArrays(typed: string): boolean {
  const tokens = tokenize(typed).filter(({ kind }) => kind !== "space");
  const calls: string[] = [];
  return tokens.some(({ kind, text }, index) => {
    if (text === ")") calls.pop();
    if (kind === "call" || text === "(") calls.push(text.slice(0, -1).toUpperCase());
    if (kind === "call") return /^LIFE\./i.test(text) || functionPrefix(calls[calls.length - 1]) !== "";
    if (kind !== "reference" || /^([^:]*!)?\$?[A-Z]{1,3}\$?\d+$|^(TRUE|FALSE)$/i.test(text)) return text === "{";
    const isWholeArgument = /[(,]$/.test(tokens[index - 1]?.text ?? "") && /^[),]$/.test(tokens[index + 1]?.text ?? "");
    return !(isWholeArgument && TAKES_RANGES.has(calls[calls.length - 1]));
  });
}

/** The names that LET and LAMBDA define, in capitals. */
function localNames(all: readonly Token[]): Set<string> {
  const tokens = all.filter(({ kind }) => kind !== "space");
  const names = new Set<string>();
  const calls: { name: string; argument: number }[] = [];
  for (const [index, token] of tokens.entries()) {
    const call = calls[calls.length - 1];
    if (opens(token)) calls.push({ name: token.text.toUpperCase(), argument: 0 });
    else if (closes(token)) calls.pop();
    else if (call && token.text === ",") call.argument++;
    else if (call && token.kind === "reference" && tokens[index + 1]?.text === ",") {
      if (call.name === "LAMBDA(" || (call.name === "LET(" && call.argument % 2 === 0)) {
        names.add(token.text.toUpperCase());
      }
    }
  }
  return names;
}
