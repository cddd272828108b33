// The readers count rows within a range, since that is all they see. A front end that knows where each range stands
// puts the sheet's own rows and cells into their sentences.
import { headerKey } from "../tables/cells/cell";
import { columnIndex, columnLetters } from "../tables/cells/column-letters";
import type { Grid, OptionalGrid } from "../tables/cells/grid";
import { columnNamed } from "../tables/policies/headings";
import { headerRowOf } from "../tables/policies/layout";
import { parametersOf } from "./parameter-names";

interface PlacedRange {
  readonly grid: Grid;
  /** As a formula spells it, without the "!". */
  readonly sheet: string;
  /** The top left corner, from 0. */
  readonly row: number;
  readonly column: number;
}

const BLOCK = /^(policies\d?|annuities|assurances)$/;
const ADDRESS = /^(.+)!\$?([A-Z]*)\$?(\d*)(?::\$?[A-Z]*\$?(\d*))?#?$/;
// Quoted text is the user's own, and is passed over.
const PLACES =
  /"[^"]*"|\b([Rr]ows?|column) (\d+(?:(?:, | and )\d+(?! more))*)(?:, column (\d+))?( and \d+ more)?( of the mapping)?\b(?![.,]\d| of\b)/g;

function place(grid: OptionalGrid, address: string | undefined): PlacedRange | undefined {
  const [, sheet, letters, first, last] = ADDRESS.exec(address ?? "") ?? [];
  if (!grid || !sheet) return undefined;
  // Cells that do not fill their address have been worked on since.
  if (first && last && Number(last) - Number(first) + 1 !== grid.length) return undefined;
  return { grid, sheet, row: Number(first || 1) - 1, column: columnIndex(letters || "A") };
}

/** The column of a range that the words before "in row 7" name. */
function columnBefore(words: string, grid: Grid): number | undefined {
  const [, quoted, plain] = /(?:"([^"]*)"|\b(\w+)) in $/.exec(words) ?? [];
  if (!quoted && !plain) return undefined;
  const isNamed = (heading: unknown): boolean =>
    headerKey(heading) === headerKey(quoted ?? plain) || (plain !== undefined && columnNamed(heading) === plain);
  const matches = grid[Math.max(0, headerRowOf(grid))].flatMap((heading, index) => (isNamed(heading) ? [index] : []));
  return matches.length === 1 ? matches[0] : undefined;
}

/**
 * Rewrites the sentences of one call, so that "age in row 2" becomes "age in Book!B6". A row of a range whose address is
 * not known stays as it is, with no sheet after it.
 */
export function cellNamer(
  name: string,
  grids: readonly OptionalGrid[],
  addresses: readonly (string | undefined)[] = [],
): (sentence: string) => string {
  return (sentence) => {
    if (!addresses.some(Boolean)) return sentence;
    const parameters = parametersOf(name);
    const own = name === "INSPECT" ? "range" : /^\w+(?=: )/.exec(sentence)?.[0];
    const blocks = parameters.filter((parameter) => BLOCK.test(parameter));
    const block = blocks.length === 0 || BLOCK.test(own ?? "") ? own : blocks.length === 1 ? blocks[0] : undefined;

    return sentence.replace(PLACES, (text, noun, list, across, more = "", ofMapping, offset) => {
      if (!noun) return text;
      const before = sentence.slice(0, offset);
      const isPolicy = own === "life_id" || before.endsWith("the policy in ");
      if (isPolicy && !BLOCK.test(block ?? "") && name !== "INSPECT") return text;
      const at = parameters.indexOf((ofMapping ? "mapping" : isPolicy ? block : own) ?? "");
      const range = place(grids[at], addresses[at]);
      if (!range) return text;
      const { grid, sheet, row, column } = range;
      const size = noun === "column" ? grid[0].length : grid.length;
      if ((list as string).match(/\d+/g)!.some((count) => Number(count) < 1 || Number(count) > size)) return text;
      const moved = (list as string).replace(/\d+/g, (count) =>
        noun === "column" ? columnLetters(column + Number(count) - 1) : String(row + Number(count)),
      );
      const within =
        noun !== "row" || isPolicy || ofMapping ? undefined : across ? across - 1 : columnBefore(before, grid);
      return within === undefined
        ? `${noun} ${moved}${more} of ${sheet}`
        : `${sheet}!${columnLetters(column + within)}${moved}`;
    });
  };
}
