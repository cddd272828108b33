import { imported, question } from "../../support/importing";

const DEATHS = `country,year,sex,list,agf,cause,total,d80,d85p,d85,d90p,d90,d95p
RUR,2000,2,short,3,S000,100,30,70,40,30,.,.
RUR,2000,2,short,3,S001,60,10,50,30,20,.,.
RUR,2000,2,short,3,S002,40,20,20,10,10,.,.`;
const EXPOSURES = "country,year,sex,agf,total,e80,e85p,e85,e90p,e90,e95p\nRUR,2000,2,4,1600,1000,600,500,100,80,20";
const RATES = [
  ["age", "S001", "S002"],
  [80, 0.01, 0.02],
  [85, 0.06, 0.02],
  ["90+", 0.2, 0.1],
];

test("deaths by cause are divided by exposures, in the finest groups that they fill, without their total", () => {
  expect(imported(DEATHS, {}, EXPOSURES)).toMatchObject({ holds: "causes", grid: RATES });
});

test("all deaths make a history without exposures", () => {
  expect(imported(DEATHS, { table: "deaths" }).grid).toEqual([
    ["deaths", 2000],
    [80, 30],
    [85, 40],
    ["90+", 30],
  ]);
});

test("published rates are asked for their unit", () => {
  const rates = DEATHS.replace(/,d(\d)/g, ",m$1");
  expect(question(rates).key).toBe("per");
  expect(imported(rates, { per: "100000" }).grid[1]).toEqual([80, 0.0001, 0.0002]);
});

test.each([
  [undefined, "need the same population's exposures"],
  [EXPOSURES.replace("RUR", "FRE"), "the deaths are for RUR and the exposures for FRE"],
  [EXPOSURES.replace("2000", "2001"), "do not cover 2000"],
  [EXPOSURES.replace(",2,4,", ",1,4,"), "does not hold female exposures"],
  [EXPOSURES.replace("500,100,80,20", ".,.,.,."), "no age group from 90"],
  [DEATHS, "does not hold female exposures"],
])("exposures that do not fit are refused (%#)", (exposures, sentence) => {
  expect(() => imported(DEATHS, {}, exposures)).toThrow(sentence);
});

test("a repeated cause is refused, not counted twice", () => {
  expect(() => imported(`${DEATHS}\n${DEATHS.split("\n")[3]}`, {}, EXPOSURES)).toThrow("row 5 repeats");
});
