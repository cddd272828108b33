import { readCauses } from "../../src/tables/mortality/causes";

const AGES = [95, 96, 97];
const namesIn = (headings, rowAt) =>
  readCauses([["age", ...headings], ...AGES.map((age, at) => [age, ...rowAt(at)])], { argument: "causes" }).causes.map(
    ({ name }) => name,
  );
const split = (shares) => (at) => shares.map((share) => share * (0.2 + at / 10));

test("a cause that is half of a made-up split is no total", () => {
  expect(namesIn(["Heart", "Cancer", "Other"], split([0.5, 0.3, 0.2]))).toEqual(["Heart", "Cancer", "Other"]);
});

test("the total of a made-up split is known by a general heading", () => {
  expect(namesIn(["Heart", "Cancer", "Combined rate"], split([0.6, 0.4, 1]))).toEqual(["Heart", "Cancer"]);
});

test("a total under any heading may miss the sum by rounding", () => {
  const rows = [
    [0.101, 0.05, 0.152],
    [0.12, 0.09, 0.21],
    [0.13, 0.15, 0.279],
  ];
  expect(namesIn(["Heart", "Cancer", "A00-Y89"], (at) => rows[at])).toEqual(["Heart", "Cancer"]);
});
