import { strToU8, zipSync } from "fflate";
import { writeCsv } from "../../../src/tables/formats/csv";
import { readXlsx } from "../../../src/tables/formats/xlsx";
import { parseXml } from "../../../src/tables/formats/xml";
import { openZip } from "../../../src/tables/formats/zip";
import { LIMITS } from "../../../src/core/limits";
import { ownFormulas } from "../../../src/workbook/xlsx/read";
import { opened, workbook } from "../../support/importing";

/** A zip file of one part, whose directory states another size for it. */
function misstated(content, size) {
  const bytes = Buffer.from(zipSync({ part: content }));
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

describe("limits", () => {
  test("on a file's size", () => {
    expect(() => opened(new Uint8Array(LIMITS.fileBytes + 1))).toThrow("over the limit of 100 MB");
  });

  test("on the unzipped size, before anything is unzipped", () => {
    expect(() => opened(misstated(strToU8("small"), LIMITS.unzippedBytes + 1))).toThrow("over the limit of 400 MB");
  });

  test("a part that is larger than it states is refused", () => {
    expect(() => openZip(misstated(new Uint8Array(1e6), 10)).read("part")).toThrow("damaged");
  });

  test("on nesting", () => {
    const nested = (depth) => "<a>".repeat(depth) + "</a>".repeat(depth);
    expect(parseXml(nested(LIMITS.xmlDepth)).name).toBe("a");
    expect(() => opened(nested(100_000))).toThrow("nested over 64 deep");
    expect(() => opened(workbook({ Deep: nested(100) }))).toThrow("nested over 64 deep");
  });

  test("on columns, and on the text in a cell", () => {
    expect(() => opened("a ".repeat(20_000))).toThrow("16384 columns");
    expect(() => opened(`age,qx\n1,${" ".repeat(300_000)}x, "a"`)).toThrow("row 2 has over 32767 characters");
  });

  test("on the rectangle that a few cells would span", () => {
    expect(() => opened(workbook({ Far: '<row><c r="XFD1048576"><v>1</v></c></row>' }))).toThrow("spreads over");
    expect(() => opened(`a${",1".repeat(10_000)}\n${"1,1\n".repeat(10_000)}`)).toThrow("spreads over");
  });
});

test("a changed byte fails the checksum, and does not change a figure", () => {
  const bytes = Buffer.from(zipSync({ part: strToU8("rate 0.012") }, { level: 0 }));
  bytes.write("9", bytes.indexOf("0.012") + 3);
  expect(() => openZip(bytes).read("part")).toThrow("damaged");
});

test("XML's own entities, comments and character data are read", () => {
  const root = parseXml(
    "<?xml?><!-- <no> --><x:a b='1 > 0' r:id=\"&quot;\">&lt;&#65;&#x3bc;&own;<![CDATA[<&amp;>]]><c/></x:a>",
  );
  expect(root).toMatchObject({
    name: "a",
    attributes: { b: "1 > 0", id: '"' },
    text: "<Aμ&own;<&amp;>",
    children: [{ name: "c" }],
  });
});

test.each([
  ['<!DOCTYPE a [<!ENTITY b "c">]><a/>', "defines entities"],
  ["<XTbML>\n<Table>\n</XTbML>", "broken or cut short at line 3"],
  ["<other/>", "not an XTbML table"],
  ["<!DOCTYPE html><html>Sign in</html>", "a web page"],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), "old .xls workbook"],
  [zipSync({ mimetype: strToU8("spreadsheet") }), "save it as .xlsx"],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 1, 2, 3, 4), "not text"],
  [" \n,,\n", "it is empty"],
])("a file that holds no table is refused with its cause (%#)", (content, sentence) => {
  expect(() => opened(content)).toThrow(sentence);
});

test("a worksheet gives its values, its spills, its filled formulas and the names", () => {
  const rows = `<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="b"><v>1</v></c><c r="C1" t="e"><v>#N/A</v></c></row>
    <row r="3"><c r="A3"><f t="shared" si="0" ref="A3:B3">LN(A1)+$A1+SUM(A:A)&amp;"A1"</f><v>2</v></c><c r="B3"><f t="shared" si="0"/><v>3</v></c>
    <c r="C3" t="str"><f t="array" ref="C3:C4">F(1)</f><v>a_x000A_b</v></c></row>`;
  const names = '<definedNames><definedName name="m" localSheetId="0">Data!$A$1</definedName></definedNames>';
  const book = readXlsx(workbook({ Data: rows }, names));
  expect(book.names).toEqual([{ name: "m", formula: "Data!$A$1", sheet: "Data" }]);
  const contents = book.sheets[0].read();
  expect({ ...contents, formulas: ownFormulas(contents) }).toEqual({
    values: [
      ["qx", true, { error: "#N/A" }],
      [null, null, null],
      [2, 3, "a\nb"],
    ],
    formulas: [
      { row: 2, column: 0, formula: 'LN(A1)+$A1+SUM(A:A)&"A1"' },
      { row: 2, column: 1, formula: 'LN(B1)+$A1+SUM(B:B)&"A1"' },
      { row: 2, column: 2, formula: "F(1)", spill: "C3:C4" },
    ],
  });
});

test("CSV keeps text as text and numbers whole", () => {
  expect(writeCsv([["=1+1", 'a,"b"', -0.1 - 0.2, true, null]])).toBe(`"'=1+1","a,""b""",-0.30000000000000004,TRUE,`);
});
