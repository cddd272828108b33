import { readFileSync } from "node:fs";
import { FUNCTION_NAMES } from "../../src/excel/catalogue";
import { Refusal } from "../../src/core/refusal";
import { built } from "../support/dist";
import { spill } from "../support/formula";

const text = (file) => readFileSync(built(file), "utf8");
const help = JSON.parse(text("reference.json"));

test("every function has help under a topic", () => {
  expect(help.map(({ name }) => name).sort()).toEqual([...FUNCTION_NAMES].sort());
  expect(help.filter(({ topic }) => topic === "More")).toEqual([]);
  expect(help.filter((one) => [one, ...one.parameters].some(({ description }) => !description))).toEqual([]);
});

test("each help link opens its own entry, on the manifest's site", () => {
  const page = text("reference.html");
  for (const { name, helpUrl } of JSON.parse(text("functions.json")).functions) {
    const [site, entry] = helpUrl.split("reference.html#");
    expect(text("manifest.xml")).toContain(`"${site}functions.json"`);
    expect([entry, page.includes(`<article id="${name}" `)]).toEqual([name, true]);
  }
});

test.each(help)("the example of $name works", async ({ name, example }) => {
  expect(example.startsWith(`=LIFE.${name}(`)).toBe(true);
  const cells = (await spill(example)).flat();
  expect(cells.filter((cell) => cell instanceof Refusal || cell === "refusal")).toEqual([]);
  expect(cells).not.toContain("error");
  expect(["INSPECT", "DATA_CHECK"].includes(name) || cells.some((cell) => typeof cell === "number")).toBe(true);
});
