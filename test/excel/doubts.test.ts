import { doubtsOf } from "../../src/excel/inspect/doubts";

const one = (heading = "mu") => [
  ["age", heading],
  [0, 0.01],
  ["1+", 0.02],
];
const two = (female = 0.005) => [
  ["age", "male mu", "female mu"],
  [0, 0.01, female],
  ["1+", 0.02, 0.02],
];
const block = (headings, ...rows) => [
  ["age", "amount", "timing", ...headings],
  ...rows.map((row) => [65, 1, "advance", ...row]),
];
const sexes = block(["table"], ["M"], ["F"]);

test.each([
  ["a table for each sex", two(), sexes],
  ["an age", one(), [[65]]],
  ["men on a male table", one("male mu"), block(["table"], ["M"])],
  ["parts of one policy, and labels", one(), block(["id", "part", "label: Region"], [1, "old", "N"], [1, "new", "S"])],
  ["a label that the tables follow", two(), block(["table", "label: Sex"], ["M", 1], ["F", 2])],
])("%s raises no doubt", (_, mortality, policies) => expect(doubtsOf(mortality, policies)).toEqual([]));

test.each([
  [/^Women are valued on a table for men/, one("male mu"), sexes, {}],
  [/^Men are valued on a table for women/, one(), sexes, { title: "PFA92 Females" }],
  [/"M" and "F" are all valued on one table/, one(), sexes, {}],
  [/"M" and "F" are all valued on one table/, two(0.01), sexes, {}],
  [/"label: Smoker" sets apart/, two(), block(["table", "label: Smoker"], ["M", "Y"], ["M", ""]), {}],
  [/"Policy no" repeats "A1"/, one(), block(["Policy no"], ["A1"], ["A2"], ["A1"]), {}],
  [/No use is made of "Region"/, one(), block(["Region"], ["North"]), {}],
  [/term was taken as "for life"/, one(), block(["term"], [10], [""]), {}],
  [
    /starts in 2024.*2026/,
    [
      ["generational mu", 2024, 2025],
      [0, 0.01, 0.01],
      ["1+", 0.02, 0.02],
    ],
    block([], []),
    { year: 2026 },
  ],
])("it doubts %s", (sentence, mortality, policies, circumstances) =>
  expect(doubtsOf(mortality, policies, circumstances)).toEqual([expect.stringMatching(sentence)]),
);
