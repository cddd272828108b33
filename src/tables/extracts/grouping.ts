import { LIMITS } from "../../core/limits";
import { refuse } from "../../core/refusal";
import { isVoid, plainCell, showCell } from "../cells/cell";
import { listOf } from "../cells/source";
import { columnNamed } from "../policies/headings";
import { columnHeaded } from "./extract";
import { type ExtractField, fieldNamed } from "./fields";
import { BLANK_CODE, codeKey } from "./mapping";
import type { ExtractReading, RecordReader } from "./record";

/** Sorts records by their entries under a heading of the extract, or failing that in a field of the mapping. */
export class Grouping {
  /** In the order that they first appear. */
  readonly names: (string | number)[] = [];
  private readonly indices = new Map<string, number>();
  private readonly entryOf: (record: RecordReader) => unknown;

  constructor(
    private readonly by: string,
    { extract, rules }: ExtractReading,
  ) {
    const column = columnHeaded(extract, by.replace(/^\s*label\s*:\s*/i, ""));
    const field = fieldNamed(by) ?? (columnNamed(by) as ExtractField | undefined);
    if (column) this.entryOf = (record) => record.cellIn(column);
    else if (/^part$/i.test(by) && rules.parts.length > 1) this.entryOf = ({ part }) => part;
    else if (field && rules.all.some((rule) => rule.field === field)) {
      this.entryOf = (record) => (field === "table" ? record.every(field).join(" ") : record.get(field));
    } else {
      const headings = extract.columns.map(({ heading }) => showCell(heading));
      refuse("by", `no column is headed ${showCell(by)}; choose ${listOf(headings, "or")}.`);
    }
  }

  indexOf(record: RecordReader): number {
    const cell = this.entryOf(record);
    const key = codeKey(cell);
    if (!this.indices.has(key)) {
      if (this.names.length === LIMITS.bands) {
        refuse("by", `${showCell(this.by)} has over ${LIMITS.bands} different entries; choose a column with fewer.`);
      }
      const entry = isVoid(cell) ? BLANK_CODE : plainCell(cell);
      this.indices.set(key, this.names.push(typeof entry === "number" ? entry : String(entry)) - 1);
    }
    return this.indices.get(key)!;
  }
}
