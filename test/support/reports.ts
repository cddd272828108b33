import type { Preview } from "./preview";

/** A report in the preview, once it is calculated. No cell of either sheet may be in error. */
export async function readReport(preview: Pick<Preview, "calculated" | "read" | "enter">, name: string) {
  await preview.calculated();
  const summary = await preview.read(`'${name}'!A:F`);
  const workings = await preview.read(`'${name.replace("report", "workings")}'!A:DZ`);
  expect([summary, workings].flat(2).filter((cell) => typeof cell === "object")).toEqual([]);
  const rowOf = (label: string) => summary.findLastIndex(([first]) => first === label);
  return {
    summary,
    workings,
    figures: Object.fromEntries(summary.map(([label, value]) => [label, value])),
    figure: (label: string) => summary[rowOf(label)][1],
    /** A cell of a table on the workings, counted from the first under its header. */
    under: (title: string, row: number, column: number) =>
      workings[5 + row][workings.find((cells) => cells.includes(title)).indexOf(title) + column],
    change: (label: string, value: string | number) => preview.enter(`'${name}'!B${rowOf(label) + 1}`, value),
  };
}
