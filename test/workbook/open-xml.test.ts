import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { valuesCopy } from "../../src/workbook/values-copy/values-copy";
import { built } from "../support/dist";
import { faultsIn, testWithValidator } from "../support/validator";

const example = () => readFileSync(built("example.xlsx"));

testWithValidator("the example workbook and its values copy are valid Open XML", async () => {
  expect(faultsIn(example())).toEqual([]);
  expect(faultsIn((await valuesCopy(example())).file)).toEqual([]);
});

testWithValidator("the validator finds an element that is out of order", () => {
  const [parts, sheet] = [unzipSync(example()), "xl/worksheets/sheet1.xml"];
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace("</sheetData>", "</sheetData><sheetPr/>"));
  expect(faultsIn(zipSync(parts))).toEqual([expect.stringMatching(/sheet1.xml.*sheetPr/)]);
});
