import { headerKey, toNumber } from "../../cells/cell";
import { refuse } from "../../../core/refusal";
import { checkSheetSize } from "../../formats/size";
import { elementsAt, type XmlElement } from "../../formats/xml";
import type { ImportedCell } from "../../import/imported";
import { isEmptyRow, type ImportedSheet } from "../../import/sheet";

/** A file of the Society of Actuaries' table repository, from its XTbML or its CSV. */
export interface SoaDocument {
  readonly name: string;
  readonly identity: string;
  readonly contentType: string;
  readonly parts: readonly SoaPart[];
}

export interface SoaPart {
  readonly description: string;
  readonly nation: string;
  readonly scalingFactor: number;
  /** The names of its axes in lower case, down first: "age", "duration", "year". */
  readonly axes: readonly string[];
  /** What stands above each column: durations or years. Empty where there is one column. */
  readonly across: readonly number[];
  /** Each row's place on the first axis, then its values. */
  readonly rows: readonly ImportedCell[][];
}

function figure(cell: ImportedCell | undefined, place: string): number | null {
  if (cell === null || cell === undefined || String(cell).trim() === "") return null;
  return toNumber(cell) ?? refuse("file", `${place} is "${cell}", not a number; download the table again.`);
}

export function soaFromXml(root: XmlElement): SoaDocument {
  if (root.name !== "XTbML") refuse("file", "it is XML but not an XTbML table; save the table as CSV or .xlsx.");
  const text = (element: XmlElement, ...path: string[]): string => elementsAt(element, ...path)[0]?.text.trim() ?? "";
  const parts = elementsAt(root, "Table").map((table) => ({
    description: text(table, "MetaData", "TableDescription"),
    nation: text(table, "MetaData", "Nation"),
    scalingFactor: Number(text(table, "MetaData", "ScalingFactor")),
    axes: elementsAt(table, "MetaData", "AxisDef").map(({ attributes }) => headerKey(attributes.id)),
    ...xmlValues(elementsAt(table, "Values", "Axis")),
  }));
  const about = (name: string): string => text(root, "ContentClassification", name);
  return { name: about("TableName"), identity: about("TableIdentity"), contentType: about("ContentType"), parts };
}

function xmlValues(axes: readonly XmlElement[]): Pick<SoaPart, "across" | "rows"> {
  const place = ({ attributes }: XmlElement): number =>
    toNumber(attributes.t) ?? refuse("file", "one of its values has no age or duration; download the table again.");
  const value = (cell: XmlElement): number | null => figure(cell.text, `the value at ${cell.attributes.t}`);
  const single = axes.flatMap((axis) => elementsAt(axis, "Y"));
  if (single.length > 0) return { across: [], rows: single.map((cell) => [place(cell), value(cell)]) };
  const lines = axes.map((axis) => new Map(elementsAt(axis, "Axis", "Y").map((cell) => [place(cell), value(cell)])));
  const across = [...new Set(lines.flatMap((line) => [...line.keys()]))].sort((left, right) => left - right);
  checkSheetSize(lines.length, across.length);
  return { across, rows: lines.map((line, row) => [place(axes[row]), ...across.map((at) => line.get(at) ?? null)]) };
}

/** The document in a sheet, if that is laid out as the repository's CSV and Excel downloads are. */
export function soaFromSheet({ cells }: ImportedSheet): SoaDocument | undefined {
  const field = (rows: readonly ImportedCell[][], name: string): ImportedCell[] =>
    rows.find(([label]) => headerKey(label).endsWith(`${name}:`))?.slice(1) ?? [];
  const text = (rows: readonly ImportedCell[][], name: string): string => String(field(rows, name)[0] ?? "");
  const top = cells.slice(0, 30);
  if (text(top, "table name") === "") return undefined;
  const starts = cells.flatMap(([label], row) => (/^table ?#/i.test(String(label)) ? [row] : []));
  if (starts.length === 0) return undefined;
  const parts = starts.map((start, index) => {
    const rows = cells.slice(start, starts[index + 1]).filter((row) => !isEmptyRow(row));
    const header = rows.findIndex(([label]) => headerKey(label) === "row\\column");
    if (header < 0) refuse("file", `the table in row ${start + 1} has no figures; download the table again.`);
    const across = rows[header].slice(1).flatMap((cell) => toNumber(cell) ?? []);
    const values = (row: ImportedCell[]): ImportedCell[] =>
      row.slice(0, across.length + 1).map((cell) => figure(cell, `a value in the row for ${row[0]}`));
    return {
      description: text(rows, "table description"),
      nation: text(rows, "nation"),
      scalingFactor: Number(text(rows, "scaling factor")),
      axes: field(rows, "->id").flatMap((cell) => headerKey(cell) || []),
      across: across.length > 1 || field(rows, "->id")[1] ? across : [],
      rows: rows.slice(header + 1).map(values),
    };
  });
  const [name, identity, contentType] = ["table name", "table identity", "content type"].map((key) => text(top, key));
  return { name, identity, contentType, parts };
}
