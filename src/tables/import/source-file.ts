import { refuse } from "../../core/refusal";
import { parseDelimited } from "../formats/csv";
import { checkFileSize } from "../formats/size";
import { decodeText } from "../formats/text";
import { readXlsx, type XlsxSheet } from "../formats/xlsx";
import type { XlsxValue } from "../formats/xlsx-sheet";
import { parseXml } from "../formats/xml";
import { gunzip, isGzip } from "../formats/gzip";
import { refuseCompoundFile } from "../formats/compound-file";
import { type Archive, isZip, openZip } from "../formats/zip";
import type { Chooser } from "./chooser";
import type { ImportedCell } from "./imported";
import { locateBare } from "./locate";
import { type DecimalMark, toSheet } from "./number-cells";
import { AS_IT_STANDS, type SheetReading, readingsOf } from "./readings";
import { isEmptyRow, type RawSheet, type TableReader, type ImportedSheet } from "./sheet";
import { soaFromXml } from "../publishers/soa/document";
import { readSoa } from "../publishers/soa/tables";

/** A file that has been parsed once, and can be read again under other choices. */
export interface SourceFile {
  readonly name: string;
  readonly read: TableReader;
}

interface CandidateSheet {
  readonly sheet: ImportedSheet;
  readonly readings: readonly SheetReading[];
  /** Kept only while the meaning of a comma or a point is in doubt. */
  readonly raw?: RawSheet;
}

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\s*<(!doctype html|html)/i, "a web page"],
  [/^%PDF-/, "a PDF"],
  [/^\s*(\[\s*)?\{\s*"/, "JSON"],
];

const BESIDE_TABLES = /meta_?data|read_?me|licen[cs]e|\.(pdf|html?|docx?|md|json)$/i;

/** Parses a file by what it holds. Its name serves only to say where a table came from. */
export function openFile(name: string, bytes: Uint8Array): SourceFile {
  checkFileSize(bytes.length);
  if (isGzip(bytes)) return openUnpacked(name, gunzip(bytes));
  const archive = isZip(bytes) ? openZip(bytes) : undefined;
  return archive && !isDocument(archive) ? openDownload(name, archive) : openUnpacked(name, bytes);
}

/** A workbook is a zip file too, as are other programs' documents. */
function isDocument({ names }: Archive): boolean {
  return names.some((name) => /^(_rels\/|xl\/|\[Content_Types\]|mimetype$)/.test(name));
}

/** A zipped download. Each file in it is opened only once it is chosen. */
function openDownload(name: string, archive: Archive): SourceFile {
  const members = archive.names.filter((member) => !/\/$|(^|\/)(__MACOSX\/|\.)/.test(member));
  if (members.length === 0) refuse("file", "it is a zip file with nothing in it; download it again.");
  const tables = members.filter((member) => !BESIDE_TABLES.test(member));
  const options = [...new Set([...tables, ...members])].map((value) => ({ value }));
  const opened = new Map<string, SourceFile>();
  const read: TableReader = (chooser, exposures) => {
    const member = tables.length === 1 ? chooser.offer("file", "File", options) : chooser.pick("file", "File", options);
    if (!opened.has(member)) opened.set(member, openUnpacked(member, archive.read(member) ?? new Uint8Array()));
    return opened.get(member)!.read(chooser, exposures);
  };
  return { name, read };
}

function openUnpacked(name: string, bytes: Uint8Array): SourceFile {
  checkFileSize(bytes.length);
  if (isGzip(bytes)) refuse("file", "it is zipped twice; unzip it once first.");
  refuseCompoundFile(bytes);
  if (isZip(bytes))
    return fromSheets(
      name,
      readXlsx(bytes)
        .sheets.filter(({ hidden }) => !hidden)
        .map(worksheet),
    );
  const text = decodeText(bytes);
  const other = OTHER_FORMATS.find(([start]) => start.test(text))?.[1];
  if (other) refuse("file", `it is ${other}, not a table; download the CSV or .xlsx form.`);
  if (/^\s*<[?!a-z]/i.test(text)) {
    const document = soaFromXml(parseXml(text));
    return { name, read: (chooser) => readSoa(document, chooser) };
  }
  return fromSheets(name, [candidate({ name: "", ...parseDelimited(text) })]);
}

function worksheet({ name, read }: XlsxSheet): CandidateSheet {
  const plain = (value: XlsxValue): ImportedCell =>
    typeof value === "boolean" ? String(value).toUpperCase() : value && typeof value === "object" ? value.error : value;
  return candidate({ name, rows: read(true).values.map((row) => row.map(plain)) });
}

function candidate(raw: RawSheet, mark?: DecimalMark): CandidateSheet {
  const sheet = toSheet(raw, mark);
  return { sheet, readings: readingsOf(sheet), raw: sheet.doubt && raw };
}

function fromSheets(name: string, every: readonly CandidateSheet[]): SourceFile {
  const candidates = every.filter(({ sheet }) => !sheet.cells.every(isEmptyRow));
  if (candidates.length === 0) refuse("file", "it is empty; choose a file that holds a table.");
  const read: TableReader = (chooser, exposures) => {
    const { sheet, readings } = settleDecimalMark(pickSheet(candidates, chooser), chooser);
    const options = readings.map(({ option }) => option);
    const value = locateBare(sheet, "age")
      ? chooser.ask("as", "The table has no header; what does it hold?", options)
      : chooser.assume("as", "Read as", options, options[0].value);
    return (readings.find(({ option }) => option.value === value) ?? readings[0]).read(chooser, exposures);
  };
  return { name, read };
}

function pickSheet(candidates: readonly CandidateSheet[], chooser: Chooser): CandidateSheet {
  if (candidates[0].sheet.separator !== undefined) return candidates[0];
  const known = candidates.filter(({ readings }) => readings[0].option !== AS_IT_STANDS);
  const options = [...known, ...candidates.filter((each) => !known.includes(each))].map((each) => ({
    value: each.sheet.name,
    label: each.sheet.name + (known.includes(each) ? "" : " (not recognised)"),
  }));
  // A curve's short end is seldom what a valuation needs, and a list of contents never is.
  const suggestion = known.find(({ sheet }) => !/short end/i.test(sheet.name) && !locateBare(sheet, "age"))?.sheet.name;
  const name =
    known.length === 1 ? chooser.offer("sheet", "Sheet", options) : chooser.pick("sheet", "Sheet", options, suggestion);
  return candidates.find(({ sheet }) => sheet.name === name) ?? candidates[0];
}

function settleDecimalMark(chosen: CandidateSheet, chooser: Chooser): CandidateSheet {
  const { raw, sheet } = chosen;
  if (!raw || !sheet.doubt) return chosen;
  const { text, row } = sheet.doubt;
  const [decimal, whole] = [text.replace(",", "."), text.replace(/[,.]/, "")];
  const mark = chooser.ask("decimal", `Which is the decimal mark, as in ${text} (row ${row + 1})?`, [
    { value: "point", label: `A point: it is ${text.includes(".") ? decimal : whole}` },
    { value: "comma", label: `A comma: it is ${text.includes(",") ? decimal : whole}` },
  ]);
  return candidate(raw, mark as DecimalMark);
}
