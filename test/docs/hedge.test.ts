import { valueOf } from "../support/formula";
import { FORMULAS } from "./hedge-tables";
import { textOf } from "./pages";

const page = textOf("docs/validation.md")
  .split(/^## /m)
  .find((topic) => topic.startsWith("The hedge paper"))
  .replaceAll("−", "-");

/** Each table under a third-level heading, by the words before the heading's colon. */
const tables = page
  .split(/^### /m)
  .slice(1)
  .map((part) => {
    const lines = part.split("\n");
    const [header, , ...rows] = lines
      .filter((line) => line.startsWith("|"))
      .map((line) =>
        line
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
    return { name: lines[0].split(":")[0], header, rows };
  });

const numberIn = (cell) => Number(cell.replaceAll(",", ""));
const lastDigit = (cell) => 10 ** -(cell.split(".")[1]?.length ?? 0);

test("every table in the manual has its formulas", () => {
  expect(tables.map(({ name }) => name)).toEqual(Object.keys(FORMULAS));
});

describe.each(tables)("$name", ({ name, header, rows }) => {
  test.each(header.filter((heading) => heading.startsWith("Our")))("%s is what the functions give", async (heading) => {
    const column = header.indexOf(heading);
    expect(rows.length).toBeGreaterThan(3);
    for (const row of rows) {
      const value = await valueOf(FORMULAS[name][heading](row[0]));
      expect(Math.abs(value - numberIn(row[column]))).toBeLessThanOrEqual(lastDigit(row[column]) / 2);
      if (!header[column - 1].startsWith("Paper")) continue;
      const paper = numberIn(row[column - 1]);
      if (name === "Table 3" && heading === "Our variance") {
        // The one printed column that is wrong, by just as much as the page says.
        expect(Math.abs((value * 1.06 ** 2) / paper - 1)).toBeLessThan(0.0002);
      } else expect(Math.abs(value - paper)).toBeLessThanOrEqual(lastDigit(row[column - 1]) / 2);
    }
  });
});
