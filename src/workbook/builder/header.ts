import { areaAddress, cellAddress, type Place } from "../address";
import type { PlanFormat } from "./plan";

/**
 * The look of a table's header, which starts at `corner`. Headings over numbers go to the right with them: on the left,
 * each would stand against the numbers of the column before.
 */
export function headerFormats(corner: Place, [header, ...body]: readonly (readonly unknown[])[]): PlanFormat[] {
  const overNumbers = [...header.keys()].filter((index) => body.some((row) => typeof row[index] === "number"));
  return [
    { range: areaAddress({ ...corner, rows: 1, columns: header.length }), style: "header" },
    ...overNumbers.map((index): PlanFormat => ({
      range: cellAddress({ ...corner, column: corner.column + index }),
      align: "right",
    })),
  ];
}
