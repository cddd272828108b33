import { refuse } from "../../../core/refusal";
import type { Chooser } from "../../import/chooser";
import type { Cell, Imported } from "../../import/imported";
import type { Shape } from "../../import/sheet";
import { type SoaDocument, soaFromSheet, type SoaPart } from "./document";
import { selectRates } from "./select";

const IMPROVEMENT = /projection scale|improvement/i;
const MORTALITY = /mortality|life table|cso|cet|population|group life/i;
// Factors and accidental deaths are filed beside mortality, and are not rates of dying from all causes.
const NOT_MORTALITY = /factor|adb|ad&d|accident/i;

/** The CSV or Excel download of a table in the Society of Actuaries' repository. */
export const soaSheet: Shape = (sheet) => {
  const document = soaFromSheet(sheet);
  return document && ((chooser) => readSoa(document, chooser));
};

export function readSoa(document: SoaDocument, chooser: Chooser): Imported {
  const { parts, contentType } = document;
  if (parts.length === 0) refuse("file", "it holds no table; download it again.");
  const names = partNames(parts);
  const options = names.map((label, index) => ({ value: String(index + 1), label }));
  const part = parts[Number(chooser.pick("table", "Table", options)) - 1];
  const rows = part.rows.filter((row) => row.slice(1).some((cell) => cell !== null));
  if (rows.length === 0 || part.axes.length > 2) {
    refuse("file", "this table has no figures by one or two axes; pick another, or lay it out in a CSV file.");
  }
  const title = `${document.name} (Society of Actuaries table ${document.identity})`;
  const table = { title, notes: parts.length > 1 ? [part.description] : [] };
  const [down, second] = part.axes;
  const single = part.across.length === 0 || (part.across.length === 1 && !isSelect(part));
  const plain = down === "age" && part.scalingFactor === 0;

  if (plain && IMPROVEMENT.test(contentType) && (single || second === "year")) {
    return { ...table, holds: "improvement", grid: [["age", ...(single ? ["improvement"] : part.across)], ...rows] };
  }
  const mortality = plain && MORTALITY.test(contentType) && !NOT_MORTALITY.test(contentType);
  if (mortality && single) return { ...table, holds: "mortality", grid: singleTable(part) };
  if (mortality && second === "year") return { ...table, holds: "history", grid: [["qx", ...part.across], ...rows] };
  if (mortality && isSelect(part)) {
    const ultimate = parts.slice(parts.indexOf(part) + 1).find((other) => !isSelect(other));
    const { grid, notes } = selectRates(part, ultimate, chooser);
    return { title, holds: "select rates", grid, notes, ultimate: ultimate && singleTable(ultimate) };
  }
  const why = part.scalingFactor ? `has a scaling factor of ${part.scalingFactor}` : `is filed as "${contentType}"`;
  const corner = /^dur?ation$/.test(down) ? "duration" : (down ?? "row");
  return {
    title,
    holds: "other",
    grid: [[corner, ...(single ? [contentType || "value"] : part.across)], ...rows],
    notes: [...table.notes, `This table ${why}, by ${corner}, so it is not offered as mortality.`],
  };
}

function isSelect({ axes, across }: SoaPart): boolean {
  return axes[0] === "age" && /^dur?ation$/.test(axes[1]) && across[0] <= 1;
}

/** A life table is filed as its survivors, which start far above any probability. */
function singleTable(part: SoaPart): Cell[][] {
  const rows = part.rows.filter(([, value]) => value !== null);
  return [["age", Number(rows[0]?.[1]) >= 100 ? "lx" : "qx"], ...rows];
}

/** Select and ultimate where the file is just that pair; else what tells the parts' descriptions apart. */
function partNames(parts: readonly SoaPart[]): string[] {
  if (parts.length === 2 && isSelect(parts[0]) && !isSelect(parts[1])) return ["Select", "Ultimate"];
  const words = parts.map(({ description }) => description.match(/[^\s-]*[\s-]*/g) ?? []);
  const shared = words[0].findIndex((word, index) => words.some((other) => other[index] !== word));
  return words.map((own, index) => (shared < 0 ? "" : own.slice(shared).join("")) || `Table ${index + 1}`);
}
