import { createContext } from "react";
import type { MappingRow } from "../../../src/tables/extracts/mapping";

/** A file or a range that the user has brought to the tab. The id tells it from the same one chosen again. */
export type DataSource = { readonly id: number; readonly name: string } & (
  { readonly file: File } | { readonly reference: string }
);

/** A mapping that an extract might reuse, and where it is from. */
export interface KnownMapping {
  readonly from: string;
  readonly rows: readonly MappingRow[];
  /** The valuation date of the block that it was made for. */
  readonly date?: string;
}

/** What the extracts on the tab share. */
interface Shared {
  /** The valuation date, as it was typed. */
  readonly date: string;
  /** The mappings among the chosen files. */
  readonly mappings: readonly KnownMapping[];
  /** Says that a source holds an extract or a mapping. Returns the way to take that back. */
  declare(holds: "extract" | KnownMapping): () => void;
}

export const SharedContext = createContext<Shared>({ date: "", mappings: [], declare: () => () => {} });
