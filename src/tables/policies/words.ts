import type { Product, Timing } from "../../core/policy/policy";
import { headerKey } from "../cells/cell";

const PRODUCTS = new Map<string, Product>([
  ["annuity", "annuity"],
  ["assurance", "assurance"],
  ["insurance", "assurance"],
  ["endowment", "endowment"],
  ["pure endowment", "pure endowment"],
]);

const QUALIFIERS = /^((level|(de|in)creasing|term|temporary|whole|of|life|joint|single|immediate|deferred|group) )+/;

// "Immediate" means in arrears for an annuity, but at once for a death benefit.
const TIMINGS = new Map<string, { annuity: Timing; death?: Timing }>([
  ["continuous", { annuity: "continuous", death: "continuous" }],
  ["advance", { annuity: "advance" }],
  ["in advance", { annuity: "advance" }],
  ["due", { annuity: "advance" }],
  ["arrears", { annuity: "arrears", death: "arrears" }],
  ["in arrears", { annuity: "arrears", death: "arrears" }],
  ["end", { annuity: "arrears", death: "arrears" }],
  ["immediate", { annuity: "arrears", death: "continuous" }],
]);

const FREQUENCIES = new Map([
  ["annual", 1],
  ["annually", 1],
  ["yearly", 1],
  ["half-yearly", 2],
  ["quarterly", 4],
  ["monthly", 12],
  ["weekly", 52],
]);

/** Most cells are already in the form that is looked up, and tidying one costs more than valuing its policy. */
function lookUp<Meaning>(meanings: Map<string, Meaning>, cell: unknown): Meaning | undefined {
  return meanings.get(cell as string) ?? meanings.get(headerKey(cell));
}

export function productOf(cell: unknown): Product | undefined {
  return lookUp(PRODUCTS, cell);
}

export function timingOf(cell: unknown, product: Product): Timing | undefined {
  const meanings = lookUp(TIMINGS, cell);
  return product === "assurance" || product === "endowment" ? meanings?.death : meanings?.annuity;
}

export function frequencyOf(cell: unknown): number | undefined {
  return typeof cell === "string" ? lookUp(FREQUENCIES, cell) : undefined;
}

/** The product that a description such as "Level term assurance" speaks of. */
export function productDescribed(cell: unknown): Product | undefined {
  const words = headerKey(cell).replace(/-/g, " ");
  if (/^(whole (of )?life|(level|decreasing) term)$/.test(words)) return "assurance";
  const noun = words.replace(QUALIFIERS, "");
  return noun === "pension" ? "annuity" : productOf(noun.replace(/^endowment \w+ance$/, "endowment"));
}

export function isTimingWord(cell: unknown): boolean {
  return lookUp(TIMINGS, cell) !== undefined;
}
