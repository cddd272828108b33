import { LIMITS } from "../../src/core/limits";
import { textOf } from "./pages";

test("the manual has a row for every limit, with its figure", () => {
  const stated = [...textOf("docs/limits.md").matchAll(/\| +([\d,]+) \|/g)].map(([, most]) =>
    Number(most.replace(/,/g, "")),
  );
  expect(stated.sort()).toEqual(Object.values(LIMITS).sort());
});
