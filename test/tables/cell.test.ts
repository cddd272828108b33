import { errorText, headerKey, isBlank, plainCell, toNumber, whyNotNumber } from "../../src/tables/cells/cell";
import { readLabel } from "../../src/tables/layout/label";
import { commaMeaning } from "../../src/tables/cells/number-text";

test.each([
  ["0,0123", 0.0123],
  ["1.2%", 0.012],
  ["1,125 %", 0.01125],
  ["5‰", 0.005],
  ["98 500", 98_500],
  ["98\u00a0500,5", 98_500.5],
  ["1,234,567", 1_234_567],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1'234", 1234],
  ["−0,5", -0.5],
  ["1,5E-3", 0.0015],
  ["0,125", 0.125],
  [" 7 ", 7],
  [{ type: "Double", basicValue: 0.03 }, 0.03],
])("%j is the number %d", (cell, number) => expect(toNumber(cell)).toBe(number));

test.each([
  "12,000",
  "1,2,3",
  "12 34",
  "0x10",
  "1e999",
  "Infinity",
  "",
  "%",
  "65 years",
  true,
  null,
  NaN,
  { error: "#N/A" },
])("%j is no number", (cell) => expect(toNumber(cell)).toBeUndefined());

test("a comma that reads two ways is named, unless its column settles it", () => {
  expect(whyNotNumber("12,000")).toMatch(/thousands or decimals/);
  expect(commaMeaning(["1,000", "0,25"])).toBe("decimal");
  expect(commaMeaning(["1,000", "1,200,000"])).toBe("thousands");
  expect(commaMeaning(["1,200,000", "0,25"])).toBeUndefined();
});

test("blanks, errors and headings are recognised in every wrapping", () => {
  expect([null, undefined, "", "  ", { type: "Empty", basicValue: "" }].every(isBlank)).toBe(true);
  expect(plainCell(0)).toBe(0);
  const errors = [{ error: "#N/A" }, { type: "Error", basicValue: "#DIV/0!" }, { code: "#REF!" }, {}, "#1 fan"];
  expect(errors.map(errorText)).toEqual(["#N/A", "#DIV/0!", "#REF!", "#VALUE!", undefined]);
  expect(headerKey(" Sum_Assured ")).toBe("sum assured");
});

test.each([
  ["110+", 110, true],
  ["100 and over", 100, true],
  ["65 years", 65, false],
  ["0–1", 0, false],
  ["5-9", 5, false],
  ["Age 70", 70, false],
  ["under 1", 0, false],
  ["6M", 0.5, false],
  ["10Y", 10, false],
])("the label %j is %d", (cell, value, open) => {
  expect([readLabel(cell).value, Boolean(readLabel(cell).open)]).toEqual([value, open]);
});
