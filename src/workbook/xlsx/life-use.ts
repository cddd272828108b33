import { tokenize } from "../formula/tokens";
import type { BookName } from "./book";
import { nameMeant } from "./locate";

/** Tells which formulas need the add-in: those that call a LIFE function, or use a name that does. */
export class LifeUse {
  /** The names that need the add-in. */
  readonly names = new Set<BookName>();

  constructor(private readonly all: readonly BookName[]) {
    for (let known = -1; known < this.names.size;) {
      known = this.names.size;
      for (const name of all) if (this.needs(name.formula, name.sheet)) this.names.add(name);
    }
  }

  /** `formula` is as typed, and stands on `sheet`. */
  needs(formula: string, sheet?: string): boolean {
    if (this.names.size === 0 && !/LIFE\./i.test(formula)) return false;
    return tokenize(formula).some(({ kind, text }) => {
      if (kind !== "call" && kind !== "reference") return false;
      // A name that holds a LAMBDA is called like a function.
      const name = nameMeant(this.all, text.replace(/[(#]$/, ""), sheet);
      return name ? this.names.has(name) : kind === "call" && /^LIFE\./i.test(text);
    });
  }
}
