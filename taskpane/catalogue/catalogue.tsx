import { createContext, type ReactElement, type ReactNode, useContext, useEffect, useState } from "react";
import { useRevision } from "../hooks/use-revision";
import { type SettingsStatus, useSettings } from "../hooks/use-settings";
import { useWorkbook } from "../hooks/use-workbook";
import type { Workbook } from "../workbook/workbook";
import {
  CATALOGUE,
  type CatalogueEntries,
  livingEntries,
  type NamedBasis,
  type NamedBlock,
  type NamedTable,
  sameName,
} from "./entries";

/** The workbook's named blocks, tables and bases, oldest first. Adding a name again replaces its entry. */
export interface Catalogue extends CatalogueEntries {
  /** Every named range and table of the workbook, listed here or not. */
  readonly names: readonly string[];
  readonly status: SettingsStatus;
  addBlock(block: NamedBlock): void;
  addTable(table: NamedTable): void;
  addBasis(basis: NamedBasis): void;
}

type Survey = CatalogueEntries & { readonly names: readonly string[] };

const CatalogueContext = createContext<Catalogue | null>(null);

// Excel's serial number for 1 January 1970.
const EPOCH = 25_569;
const DAY_MILLISECONDS = 86_400_000;

export function useCatalogue(): Catalogue {
  const catalogue = useContext(CatalogueContext);
  if (!catalogue) throw new Error("useCatalogue works only inside the pane.");
  return catalogue;
}

/** Keeps one catalogue for all the tabs. */
export function CatalogueProvider({ children }: { children: ReactNode }): ReactElement {
  const workbook = useWorkbook();
  const revision = useRevision();
  const [stored, update, status] = useSettings(CATALOGUE.key, CATALOGUE.version, CATALOGUE.defaults);
  const [found, setFound] = useState<Survey | null>(null);
  const { blocks, tables, bases } = stored;

  useEffect(() => {
    if (!status.loaded) return;
    let wanted = true;
    survey(workbook, { blocks, tables, bases }).then(
      (now) => wanted && setFound((before) => (JSON.stringify(before) === JSON.stringify(now) ? before : now)),
      // The fields still work without it, and the next change tries again.
      () => wanted && setFound((before) => before ?? { ...CATALOGUE.defaults, names: [] }),
    );
    return () => void (wanted = false);
  }, [workbook, revision, status.loaded, blocks, tables, bases]);

  const adder =
    <Kind extends keyof CatalogueEntries>(kind: Kind) =>
    (entry: CatalogueEntries[Kind][number]): void =>
      update((now) => ({
        [kind]: [...now[kind].filter((other) => !sameName(String(other?.name), entry.name)), entry],
      }));
  const catalogue: Catalogue = {
    ...(found ?? { ...CATALOGUE.defaults, names: [] }),
    status: { ...status, loaded: found !== null },
    addBlock: adder("blocks"),
    addTable: adder("tables"),
    addBasis: adder("bases"),
  };
  return <CatalogueContext.Provider value={catalogue}>{children}</CatalogueContext.Provider>;
}

/** An entry whose names are gone is hidden but stays stored, so that it comes back if they do. */
async function survey(workbook: Workbook, stored: CatalogueEntries): Promise<Survey> {
  const names = await workbook.names();
  const entries = livingEntries(stored, names);
  const dated = async (block: NamedBlock): Promise<NamedBlock> => {
    const cell = names.find((name) => sameName(name, `${block.name}_date`));
    if (!cell) return block;
    const [[serial]] = (await workbook.read(cell)).values;
    const date = new Date((Number(serial) - EPOCH) * DAY_MILLISECONDS);
    return { ...block, date: serial && !Number.isNaN(date.getTime()) ? date.toISOString().slice(0, 10) : "" };
  };
  return { ...entries, names, blocks: await Promise.all(entries.blocks.map(dated)) };
}
