import type { AddedSheet } from "./workbook";

/** What only the self-test needs of a workbook. It is used on no sheet but the self-test's own. */
export interface Probe {
  /** The program, its platform and its version. */
  describe(): string;
  enter(sheet: string, cell: string, value: number): Promise<void>;
  /** The names of each chart's series. */
  charts(sheet: string): Promise<string[][]>;
  /** Without the sheet: "A1:H30". */
  printArea(sheet: string): Promise<string | undefined>;
  /** Takes away an added sheet, with its workings, names and tables. */
  remove(added: AddedSheet): Promise<void>;
}
