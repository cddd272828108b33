// Whatever is ignored or assumed, and could move a figure, goes to standard error beside it.
import { finish } from "../core/numerics/work";
import { SIDE_RULES } from "../excel/arguments/hedge";
import { doubtsOf, tableWarnings, warningsIn } from "../excel/inspect/doubts";
import { parametersOf } from "../excel/parameter-names";
import { dataCheckCells } from "../excel/results/data-check";
import type { Grid, OptionalGrid } from "../tables/cells/grid";
import type { SourcedTable } from "../tables/import/import-table";

const SIDES = [
  [/^policies\d?$/, /^mortality\d?$/, undefined],
  [/^annuities$/, /^annuity_mortality$/, SIDE_RULES.annuities],
  [/^assurances$/, /^assurance_mortality$/, SIDE_RULES.assurances],
] as const;

/** Gathers the calls behind a figure, so that their doubts are said only once there is one. */
export class Doubts {
  private readonly calls: [name: string, grids: readonly OptionalGrid[]][] = [];

  readonly onCall = (name: string, grids: readonly OptionalGrid[]): void => void this.calls.push([name, grids]);

  /** Says each thing once. `files` are the tables that were read from files, by their names. `year` starts on the valuation date. */
  say(files: ReadonlyMap<string, SourcedTable> = new Map(), year?: number): void {
    const titles = new Map(
      [...files.values()].map(({ grid, title, source }): [Grid, string] => [grid, `${title} ${source}`]),
    );
    const sentences = [
      ...[...files].flatMap(([name, { warnings = [] }]) => warnings.map((sentence) => `${name}: ${sentence}`)),
      ...this.calls.flatMap(([name, grids]) => doubtsOfCall(name, grids, titles, year)),
    ];
    for (const sentence of new Set(sentences)) console.error(`warning: ${sentence}`);
  }
}

/** What is doubtful in the arguments of a call, which are told apart by their names. */
function doubtsOfCall(
  name: string,
  grids: readonly OptionalGrid[],
  titles: ReadonlyMap<Grid, string>,
  year?: number,
): string[] {
  const given = parametersOf(name).flatMap((parameter, at): [string, Grid][] =>
    grids[at] ? [[parameter, grids[at]]] : [],
  );
  const named = (pattern: RegExp): Grid[] =>
    given.flatMap(([parameter, grid]) => (pattern.test(parameter) ? [grid] : []));
  const [[extract], [mapping], [date]] = [/^extract$/, /^mapping$/, /^(date|from)$/].map(named);
  const ofExtract =
    name !== "DATA_CHECK" && extract && mapping ? warningsIn(finish(dataCheckCells(extract, mapping, date))) : [];
  const ofTables = given.flatMap(([parameter, grid]) => {
    const kind = /(mortality|interest)\d?$/.exec(parameter)?.[1];
    return kind ? tableWarnings(grid, kind, parameter) : [];
  });
  const ofBlocks = SIDES.flatMap(([block, tables, rules]) =>
    named(block).flatMap((policies) =>
      (named(tables).length > 0 ? named(tables) : [[]]).flatMap((mortality) =>
        doubtsOf(mortality, policies, { rules, title: titles.get(mortality), year }),
      ),
    ),
  );
  return [...ofExtract, ...ofTables, ...ofBlocks];
}
