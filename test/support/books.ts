import path from "node:path";
import { XMLValidator } from "fast-xml-parser";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Book } from "../../src/workbook/xlsx/book";
import { Calculator } from "../../src/workbook/xlsx/calculator";
import { cellAddress } from "../../src/workbook/address";
import type { PlanValue, SheetPlan } from "../../src/workbook/builder/plan";

/** A planned sheet from cells by address. Text that starts with = is a formula, and an array is a block. */
export function planOf(name: string, cells: Record<string, unknown>, names: Record<string, string> = {}): SheetPlan {
  const value = (cell: unknown) =>
    (typeof cell === "string" && cell.startsWith("=") ? { formula: cell } : cell) as PlanValue;
  const blocks = Object.entries(cells).map(([at, content]) => ({
    at,
    values: (Array.isArray(content) ? content : [[content]]).map((row) => row.map(value)),
  }));
  return { name, blocks, names: Object.entries(names).map(([name, range]) => ({ name, range })) };
}

/** A sheet's cells by address. */
export function cellsOf(book: Book, sheet: string) {
  const { cells } = book.sheets.find(({ name }) => name === sheet)!;
  return Object.fromEntries(cells.map((cell) => [cellAddress(cell), cell]));
}

/** What a formula on the first sheet of a book can see. */
export function scopeOf(book: Book) {
  return new Calculator(book).scopeAt({ sheet: book.sheets[0].name, row: 0, column: 0 });
}

/** Expects sound XML in every part of a file, a type for each part, and a part behind each type and relationship. */
export function expectWellFormed(file: Uint8Array) {
  const parts = Object.entries(unzipSync(file)).filter(([name]) => /\.(xml|rels)$/.test(name));
  const names = Object.keys(unzipSync(file));
  for (const [name, bytes] of parts) {
    const xml = strFromU8(bytes);
    expect([name, XMLValidator.validate(xml)]).toEqual([name, true]);
    expect(xml).not.toMatch(/(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/u);
    for (const [, part] of xml.matchAll(/PartName="\/([^"]*)"/g)) expect(names).toContain(part);
    for (const [, target] of xml.matchAll(/ Target="([^":]*)"/g))
      expect(names).toContain(path.posix.join(name, "../..", target));
    if (name === "[Content_Types].xml") {
      for (const [other] of parts) if (other !== name && other.endsWith(".xml")) expect(xml).toContain(`"/${other}"`);
    }
  }
}

/** The same file as Excel saves it under manual calculation. */
export function underManualCalculation(file: Uint8Array) {
  const parts = unzipSync(file);
  const workbook = strFromU8(parts["xl/workbook.xml"]).replace("<calcPr ", '<calcPr calcMode="manual" ');
  return zipSync({ ...parts, "xl/workbook.xml": strToU8(workbook) });
}

/** What tells an encrypted workbook apart: a compound file's signature, and its directory's entry for the package. */
export function encryptedFile() {
  const file = Buffer.alloc(2048);
  file.write("d0cf11e0a1b11ae1", "hex");
  file.write("EncryptedPackage", 1024 + 128, "utf16le");
  return file;
}
