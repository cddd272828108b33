// When a formula that spills fails, only its first cell shows the error. The others are empty, so a reference to one
// reads 0, and SUMIF, MAX and COUNT find nothing wrong.
import { parseArea } from "../address";
import { isFormula } from "./plan";
import type { Section } from "./section";

/** Makes every formula that reads a spill of these sections, at first hand or through their tables, fail when it does. */
export function guardAgainstFailedSpills(sections: readonly Section[], tables: readonly Section[]): void {
  if (tables.every(({ spills }) => spills.length === 0)) return;
  const formulasOf = ({ blocks }: Section): string[] =>
    blocks.flatMap(({ values }) => values.flat().filter(isFormula)).map(({ formula }) => formula);
  // A table reads only those before it.
  const anchors = new Map<string, string[]>();
  const anchorsIn = (formula: string): string[] => [
    ...new Set([...anchors].flatMap(([prefix, cells]) => (formula.includes(prefix) ? cells : []))),
  ];
  for (const section of [...tables, ...sections]) {
    const own = section.spills.map(({ anchor }) => anchor);
    const read = anchorsIn(formulasOf(section).join());
    section.blocks.forEach(({ at, values }, index) => {
      if (section.spills.some(({ area }) => area.row === parseArea(at).row)) return;
      const rows = values.map((row) =>
        row.map((cell) => (isFormula(cell) ? { formula: guarded(cell.formula, anchorsIn(cell.formula)) } : cell)),
      );
      section.blocks[index] = { at, values: rows };
    });
    if (tables.includes(section)) anchors.set(section.prefix, [...own, ...read]);
  }
}

function guarded(formula: string, anchors: readonly string[]): string {
  return `=${anchors.reduceRight((inner, anchor) => `IF(ISERROR(${anchor}),${anchor},${inner})`, formula.slice(1))}`;
}
