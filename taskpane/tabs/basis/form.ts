import { withDefaults } from "../../hooks/stored-settings";

/** The mortality of one class of lives. Ranges are held as the text that was typed. */
export interface ClassForm {
  /** As the block's table column has it; "" where all lives share one table. */
  readonly name: string;
  readonly table: string;
  /** Which of the range's tables, where it holds several. */
  readonly column: string;
  readonly percentage: number;
  readonly shift: number;
  /** In place of the improvement that the classes share. */
  readonly improvement: string;
}

/** Everything that the user enters for one basis. */
export interface BasisForm {
  readonly name: string;
  readonly block: string;
  readonly classes: readonly ClassForm[];
  readonly improvement: string;
  readonly baseYear: number | null;
  readonly year: number | null;
  readonly interest: string;
  readonly spread: number;
  /** The inflation of each index that the block's increases follow. */
  readonly indices: Readonly<Record<string, string>>;
}

export const BLANK_CLASS: ClassForm = { name: "", table: "", column: "", percentage: 1, shift: 0, improvement: "" };

export const BLANK: BasisForm = {
  name: "",
  block: "",
  classes: [],
  improvement: "",
  baseYear: null,
  year: null,
  interest: "",
  spread: 0,
  indices: {},
};

export function classTitle({ name }: ClassForm): string {
  return name || "All lives";
}

/** What each input is called, on the tab and on the basis's sheet. */
export const LABELS = {
  improvement: "Improvement",
  baseYear: "Base year",
  year: "Valuation year",
  interest: "Interest",
  spread: "Spread",
  ofClass: (lives: ClassForm, input: "table" | "percentage" | "age shift" | "improvement") =>
    `${classTitle(lives)}: ${input}`,
  ofIndex: (index: string) => `${index} inflation`,
};

/** A whole form from saved data, which may be damaged. */
export function formFrom(saved: unknown): BasisForm {
  const form = withDefaults(saved, BLANK);
  return { ...form, classes: form.classes.map((lives) => withDefaults(lives, BLANK_CLASS)) };
}

/** A saved form with the numbers that its sheet now holds: `rows` has each label beside its cell. */
export function withCells(form: BasisForm, rows: readonly (readonly unknown[])[]): BasisForm {
  const cells = new Map(rows.map(([label, cell]) => [label, cell === "" ? 0 : cell]));
  const number = <Old>(label: string, old: Old): number | Old =>
    typeof cells.get(label) === "number" ? (cells.get(label) as number) : old;
  // Interest that was typed with no % sign is a force, and must stay one.
  const text = (label: string, old: string): string => {
    const now = number(label, null);
    return now === null ? old : old.trim().endsWith("%") ? `${Number((now * 100).toPrecision(12))}%` : String(now);
  };
  return {
    ...form,
    classes: form.classes.map((lives) => ({
      ...lives,
      table: text(LABELS.ofClass(lives, "table"), lives.table),
      percentage: number(LABELS.ofClass(lives, "percentage"), lives.percentage),
      shift: number(LABELS.ofClass(lives, "age shift"), lives.shift),
      improvement: text(LABELS.ofClass(lives, "improvement"), lives.improvement),
    })),
    improvement: text(LABELS.improvement, form.improvement),
    baseYear: number(LABELS.baseYear, form.baseYear),
    year: number(LABELS.year, form.year),
    interest: text(LABELS.interest, form.interest),
    spread: number(LABELS.spread, form.spread),
    indices: Object.fromEntries(
      Object.entries(form.indices).map(([index, old]) => [index, text(LABELS.ofIndex(index), old)]),
    ),
  };
}
