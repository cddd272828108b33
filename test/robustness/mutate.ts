import type { Random } from "../../src/core/numerics/random";
import { HEADINGS, LARGE, NUMBERS, ODD_CELLS, POLICY_COLUMNS, USUAL } from "./cells";

const KIND = /(mortality|interest_model|interest|model|breaks)\d?$/;

/** Ways to change an argument. `known` holds the examples' arguments by name. */
export function mutator(random: Random, known: Map<string, unknown[][][]>) {
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const several = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const anyCell = () => pick(random() < 0.65 ? NUMBERS : ODD_CELLS);
  const everyGrid = [...known.values()].flat();

  const mapCells = (grid, change) => grid.map((cells, row) => cells.map((cell, column) => change(cell, row, column)));
  const setCell = (grid, at, value) => {
    const place = below(grid[0].length);
    return mapCells(grid, (cell, row, column) => (row === at && column === place ? value : cell));
  };
  /** Changes the numbers of one column, or of all but the first. */
  const changeNumbers = (grid, change) => {
    const place = random() < 0.3 ? -1 : below(grid[0].length);
    const isChosen = (row, column) => (place < 0 ? row > 0 && column > 0 : column === place);
    return mapCells(grid, (cell, row, column) =>
      typeof cell === "number" && isChosen(row, column) ? change(cell) : cell,
    );
  };
  const transpose = (grid) => grid[0].map((_, column) => grid.map((cells) => cells[column]));
  const byRowsOrColumns = (change) => (grid) => (random() < 0.7 ? change(grid) : transpose(change(transpose(grid))));

  function block() {
    const columns = Object.keys(POLICY_COLUMNS).filter((name) => random() < (name === "timing" ? 0.8 : 0.2));
    const spouse = random() < 0.2 ? { spouse_age: 67, reversion: 0.5 } : {};
    const level = (name) => pick(random() < 0.05 ? NUMBERS : POLICY_COLUMNS[name]);
    const row = () => [pick([65, 70.5, 80, 99, 119]), ...columns.map(level), ...Object.values(spouse)];
    return [["age", ...columns, ...Object.keys(spouse)], ...several(3, row)];
  }

  /** Another value that a user might well give. */
  function ordinary(name) {
    const kind = ["annuities", "assurances"].includes(name) ? "policies" : (KIND.exec(name)?.[1] ?? name);
    if (LARGE[kind] && random() < 0.1) return pick(LARGE[kind])();
    if (kind === "policies" && random() < 0.7) return block();
    if (USUAL[name] && random() < 0.7) return [[pick(USUAL[name])]];
    if (["mortality", "interest"].includes(kind) && random() < 0.3) return [[pick([0, 1e-9, 0.02, 0.5, -0.02])]];
    const grids = known.get(kind) ?? known.get(name);
    return grids ? pick(grids) : [[pick(NUMBERS)]];
  }

  const replacements = [
    () => [[pick(NUMBERS)]],
    () => [[pick(NUMBERS)]],
    () => [[anyCell()]],
    () => [[anyCell(), anyCell()]],
    () => several(4, () => [pick(NUMBERS)]),
    () => several(4, () => [anyCell(), anyCell(), anyCell()]),
    () => [[pick(HEADINGS), pick(HEADINGS)], ...several(3, () => [pick(NUMBERS), pick(NUMBERS)])],
    (width = 1 + below(4)) =>
      several(5, () => Array.from({ length: width }, () => pick(pick([HEADINGS, ODD_CELLS, NUMBERS, [0, null]])))),
    () => pick(everyGrid),
  ];

  const edits = [
    (grid) => setCell(grid, below(grid.length), anyCell()),
    (grid) => setCell(grid, below(grid.length), pick(NUMBERS)),
    (grid) => setCell(grid, grid.length - 1, pick(NUMBERS)),
    (grid) => setCell(grid, 0, pick(random() < 0.8 ? HEADINGS : ODD_CELLS)),
    (grid, factor = pick([0, -1, 1e-300, 1e-9, 0.01, 0.5, 2, 100, 1e9, 1e150])) =>
      changeNumbers(grid, (cell) => cell * factor),
    (grid, added = pick([-60, -1, 0.5, 30, 900])) => changeNumbers(grid, (cell) => cell + added),
    (grid, value = pick(NUMBERS)) => changeNumbers(grid, () => value),
    (grid, value = pick([0, null])) => changeNumbers(grid, (cell) => (random() < 0.3 ? value : cell)),
    transpose,
    byRowsOrColumns((grid) => grid.slice(0, 1 + below(random() < 0.5 ? 4 : grid.length))),
    byRowsOrColumns((grid) => [grid[0], ...grid.slice(1 + below(grid.length))]),
    byRowsOrColumns((grid) => grid.slice(grid.length > 1 ? 1 : 0)),
    byRowsOrColumns((grid, step = 2 + below(9)) => grid.filter((_, row) => row === 0 || row % step === 1)),
    byRowsOrColumns((grid) => [grid[0], ...grid.slice(1).reverse()]),
    byRowsOrColumns((grid) => [...grid, pick(grid)]),
    byRowsOrColumns((grid, blank = pick([0, null, ""])) => [...grid, ...several(3, () => grid[0].map(() => blank))]),
  ];

  /** A new value for an argument: null leaves it out. */
  function mutate(grid, { name, optional }) {
    const roll = random();
    if (optional && grid && roll < 0.1) return null;
    if (roll < 0.4) return ordinary(name);
    const isTable = grid && grid.length * grid[0].length > 1;
    if (!isTable || roll < 0.55) return pick(replacements)();
    // No cell holds an infinity.
    return mapCells(pick(edits)(grid), (cell) => (cell === Infinity || cell === -Infinity ? 1e308 : cell));
  }

  return { below, pick, mutate };
}
