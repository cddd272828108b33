import { Refusal, refuse } from "../../core/refusal";
import { readText } from "../../tables/cells/arguments";
import { headerKey, showCell } from "../../tables/cells/cell";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { recorder } from "../../tables/cells/source";
import { isOneCell } from "../../tables/layout/one-cell";
import { DESCRIBERS, type ExpectedKind } from "./describe";
import { guessKinds } from "./guess";

const MOST_REMARKS = 20;

/** How a range is read: a `summary` or a `refusal`, and then any `warning` and `note`, each beside its sentence. */
export function inspectRange(grid: OptionalGrid, expected: OptionalGrid): string[][] {
  return orRefusal(() => {
    if (!grid) refuse("range", "nothing was given; select the cells to inspect.");
    const word = readText(expected, "expected");
    const key = headerKey(word);
    if (Object.keys(DESCRIBERS).includes(key)) return report(grid, key as ExpectedKind);
    const reports = guessKinds(grid).map((kind) => ({ kind, rows: orRefusal(() => report(grid, kind)) }));
    const [best = reports[0], ...others] = reports.filter(({ rows }) => rows[0][0] === "summary");
    const isBare = isOneCell(grid) || others[0]?.kind === "interest";
    return [
      ...best.rows,
      ...(isBare ? others.map(({ kind, rows }) => ["note", `As ${kind}, it is ${rows[0][1]}.`]) : []),
      ...(word ? [["note", `${showCell(word)} is no kind of range that is known, so the headings decided.`]] : []),
    ];
  });
}

function report(grid: Grid, kind: ExpectedKind): string[][] {
  const listener = recorder();
  const { notes, warnings } = listener;
  const summary = DESCRIBERS[kind](grid, { argument: kind.replace(" ", "_"), listener });
  return [["summary", summary], ...remarks("warning", [...warnings]), ...remarks("note", [...notes])];
}

function remarks(topic: string, sentences: string[]): string[][] {
  const more = sentences.length - MOST_REMARKS;
  const shown = more > 0 ? [...sentences.slice(0, MOST_REMARKS), `And ${more} more.`] : sentences;
  return shown.map((sentence) => [topic, sentence]);
}

function orRefusal(read: () => string[][]): string[][] {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return [["refusal", error.message]];
    throw error;
  }
}
