import type { Section } from "../../src/workbook/builder/section";
import { basisNames, type NamedBasis, type NamedTable, sameName } from "../catalogue/entries";
import type { ReportContext } from "./report";

// A basis's description is live, so its length is judged from the number of its inputs.
const CHARACTERS_PER_INPUT = 75;

/** Puts ranges into words from what the catalogue knows of them, and gathers the published tables behind them. */
export class Sources {
  private readonly bases = new Set<NamedBasis>();
  private readonly tables = new Set<NamedTable>();

  constructor(private readonly catalogue: ReportContext["catalogue"]) {}

  /** Lists the range called `name`. */
  describe(section: Section, label: string, name: string): void {
    section.text(label, name);
    this.note(name);
    const basis = this.catalogue.bases.find((each) =>
      Object.values(basisNames(each.name)).some((part) => sameName(part, name)),
    );
    if (basis) this.bases.add(basis);
  }

  /** Lists each basis in words, and the source of each table. */
  cite(section: Section): void {
    for (const { name, form } of this.bases) {
      const { description } = basisNames(name);
      textsIn(form).forEach((text) => this.note(text));
      const { classes = [], indices = {} } = form as { classes?: unknown[]; indices?: object };
      const length = CHARACTERS_PER_INPUT * (classes.length + Object.keys(indices).length + 2);
      if (this.catalogue.names.some((each) => sameName(each, description)))
        section.text(`Basis ${name}`, { formula: `=${description}` }, length);
    }
    for (const { name, title, source } of this.tables)
      section.text(`Source of ${name}`, [title, source].filter(Boolean).join(". "));
  }

  private note(text: string): void {
    const table = this.catalogue.tables.find(({ name }) => sameName(name, text));
    if (table) this.tables.add(table);
  }
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [];
}
