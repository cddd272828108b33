import type { Grid } from "../tables/cells/grid";

const said = new Set<string>();

/** Says on standard error what could move a figure, each thing once. */
export function warn(sentences: readonly string[]): void {
  for (const sentence of sentences) {
    if (!said.has(sentence)) console.error(`warning: ${sentence}`);
    said.add(sentence);
  }
}

export function warnOfDoubts(mortality: Grid, policies: Grid): void {
  warn([mortality, policies].slice(2).map(String));
}
