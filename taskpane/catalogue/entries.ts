import type { Holds } from "../../src/tables/import/imported";
import { withDefaults } from "../hooks/stored-settings";

/** A block called X is the range X. One that was made from an extract also has the cell X_date and the range X_check. */
export interface NamedBlock {
  readonly name: string;
  readonly holds: "annuities" | "assurances" | "both";
  /** The valuation date as "2025-06-30", or "" if it has none. The catalogue follows the cell X_date. */
  readonly date: string;
  /** The user's own table that it is made from, where that is not X_extract. */
  readonly extract?: string;
}

/** An imported table, which is the range of that name. */
export interface NamedTable {
  readonly name: string;
  readonly holds: Holds;
  readonly title: string;
  readonly source: string;
  /** What the importer warned of, which its cells cannot show. */
  readonly warnings?: readonly string[];
}

/** A basis called B is the ranges B_mortality and B_interest, and the cell B_description. */
export interface NamedBasis {
  readonly name: string;
  /** The block that it was made for, or "". */
  readonly block: string;
  /** Warnings about the tables that were chosen, which its cells cannot show. */
  readonly doubts: readonly string[];
  /** The Basis tab's form when it was saved. */
  readonly form: object;
}

export interface CatalogueEntries {
  readonly blocks: readonly NamedBlock[];
  readonly tables: readonly NamedTable[];
  readonly bases: readonly NamedBasis[];
}

export const CATALOGUE = {
  key: "catalogue",
  version: 1,
  defaults: { blocks: [], tables: [], bases: [] } as CatalogueEntries,
};

/** What the importer warned of in the table that a field names. */
export function importWarnings({ tables }: CatalogueEntries, text: string): string[] {
  const table = tables.find(({ name }) => sameName(name, text));
  return table?.warnings?.map((warning) => `${table.name}: ${warning}`) ?? [];
}

/** The defined names of a basis. */
export function basisNames(name: string): Record<"mortality" | "interest" | "description" | "inputs", string> {
  return {
    mortality: `${name}_mortality`,
    interest: `${name}_interest`,
    description: `${name}_description`,
    inputs: `${name}_inputs`,
  };
}

/** Excel ignores letter case in names, and a field may hold one after "=". */
export function sameName(one: string, other: string): boolean {
  const plain = (text: string): string => text.trim().replace(/^=\s*/, "").toLowerCase();
  return plain(one) === plain(other);
}

/** The stored entries, which may be damaged, whose defined names the workbook still has. */
export function livingEntries(stored: CatalogueEntries, names: readonly string[]): CatalogueEntries {
  const known = new Set(names.map((name) => name.toLowerCase()));
  const exists = (name: string): boolean => known.has(name.toLowerCase());
  return {
    blocks: stored.blocks
      .map((entry) => withDefaults<NamedBlock>(entry, { name: "", holds: "both", date: "", extract: "" }))
      .filter(({ name }) => exists(name)),
    tables: stored.tables
      .map((entry) =>
        withDefaults<NamedTable>(entry, { name: "", holds: "other", title: "", source: "", warnings: [] }),
      )
      .filter(({ name }) => exists(name)),
    bases: stored.bases
      .map((entry) => withDefaults<NamedBasis>(entry, { name: "", block: "", doubts: [], form: {} }))
      .filter(({ name }) => exists(basisNames(name).mortality) && exists(basisNames(name).interest)),
  };
}
