import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../src/core/limits";

test("the manual states every limit as it is set", () => {
  const page = readFileSync(join(__dirname, "../../docs/limits.md"), "utf8");
  const rows = [...page.matchAll(/\| +([\d,]+) \| `(\w+)`/g)];
  expect(Object.fromEntries(rows.map(([, most, name]) => [name, Number(most.replace(/,/g, ""))]))).toEqual(LIMITS);
});
