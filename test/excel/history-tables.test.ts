import { about } from "../support/cells";
import { spill, valueOf } from "../support/formula";

const span = (first, count) => Array.from({ length: count }, (_, at) => first + at);
const wide = (ages, years, value) => [
  ["age", ...years],
  ...ages.map((age) => [age, ...years.map((year) => value(age, year))]),
];
const [AGES, YEARS] = [span(60, 33), span(2000, 18)];
const body = (grid) => grid.slice(1).map((row) => row.slice(1));

test("RATES ends a year at its last age with deaths, and fills an inner age with no exposure", async () => {
  const died = { 2019: [2, 0, 0, 3, 0], 2020: [0, 1, 1, 1, 1] };
  const exposed = { 2019: [10, 0, 5, 6, 1], 2020: [0, 4, 2, 0, 1] };
  const [d, e] = [died, exposed].map((counts) =>
    wide(span(100, 5), [2019, 2020], (age, year) => counts[year][age - 100]),
  );
  expect(await spill("LIFE.RATES(d, e)", { d, e })).toEqual([
    ["mx", 2019, 2020],
    [100, 0.2, ""],
    [101, 0.2, 0.25],
    [102, 0, 0.5],
    [103, 0.5, 0.5],
    [104, 0.5, 1],
  ]);
  await expect(spill('LIFE.RATES({"age",2019;60,0}, {"age",2019;60,9})')).rejects.toThrow(/nobody dies in 2019/);
});

describe("SMOOTH", () => {
  const gompertz = (age, year) => 0.008 * Math.exp(0.1 * (age - 60) - 0.02 * (year - 2000));

  test.each(["", "0", "1e6", "{0.1,1000}"])(
    "leaves a log-linear surface as it is, across holes, with λ = %j",
    async (lambda) => {
      const exposure = (age, year) => (year === 2005 || (age === 70 && year > 2010) ? 0 : 1000);
      const tables = {
        e: wide(AGES, YEARS, exposure),
        d: wide(AGES, YEARS, (age, year) => exposure(age, year) * gompertz(age, year)),
      };
      const [[, ...years], ...rows] = await spill(`LIFE.SMOOTH(d, e, , ${lambda})`, tables);
      expect(years).toEqual(YEARS.filter((year) => year !== 2005));
      for (const [age, ...rates] of rows)
        rates.forEach((rate, at) => expect(rate / gompertz(age, years[at])).toBeCloseTo(1, 6));
    },
  );

  test("keeps the total of deaths, and by BIC beats both too little smoothing and too much", async () => {
    const truth = (age, year) => gompertz(age, year) * Math.exp(0.3 * Math.sin(age / 6));
    // A fixed scatter of about Poisson size.
    const died = (age, year) =>
      Math.max(0, 2000 * truth(age, year) + 1.4 * Math.sqrt(2000 * truth(age, year)) * Math.sin(age * age * year));
    const tables = { d: wide(AGES, YEARS, died), e: wide(AGES, YEARS, () => 2000) };
    const total = (cells) => cells.flat().reduce((sum, cell) => sum + cell);
    const errorOf = async (lambda) => {
      const rates = body(await spill(`LIFE.SMOOTH(d, e, , ${lambda})`, tables));
      expect((2000 * total(rates)) / total(body(tables.d))).toBeCloseTo(1, 8);
      return total(
        rates.map((row, age) => row.map((rate, year) => Math.log(rate / truth(AGES[age], YEARS[year])) ** 2)),
      );
    };
    expect(await errorOf("")).toBeLessThan(Math.min(await errorOf("0.001"), await errorOf("1e5")) / 2);
  });

  test("refuses deaths that fix no surface", async () => {
    const exposures = '{"age",2020,2021;60,500,400;61,500,400}';
    await expect(spill(`LIFE.SMOOTH({"age",2020,2021;60,5,0;61,0,0}, ${exposures})`)).rejects.toThrow(/too few deaths/);
  });
});

test("SMOOTH_INTEREST keeps the layout and any straight line, and spreads a spike", async () => {
  const line = [
    ["spot", 1, 10],
    [2000, 0.01, 0.02],
    [2001, 0.02, 0.02],
    [2003, 0.04, 0.02],
    [2004, 0.05, ""],
  ];
  const [header, ...rows] = line;
  expect(await spill("LIFE.SMOOTH_INTEREST(line)", { line })).toEqual([header, ...rows.map(about)]);
  // With three years the penalty pulls along (1, −2, 1) alone, by 6λ / (1 + 6λ) of the way.
  const pull = -0.06 / 7;
  expect(await spill('LIFE.SMOOTH_INTEREST({"year","i";2000,0.01;2001,0.04;2002,0.01}, 1)')).toEqual([
    ["year", "i"],
    about([2000, 0.01 - pull]),
    about([2001, 0.04 + 2 * pull]),
    about([2002, 0.01 - pull]),
  ]);
});

test("COHORT follows the diagonal, and its last year goes on", async () => {
  const history = '{"mx",2019,2020,2021;97,0.9,0.1,0.2;98,0.9,0.3,0.4;99,0.9,0.5,0.6}';
  expect(await valueOf(`LIFE.SURVIVAL(LIFE.COHORT(${history}, 2020), 97, 4)`)).toBeCloseTo(Math.exp(-1.7), 12);
  await expect(spill('LIFE.COHORT({"mx",2019,2021;99,0.1,0.2}, 2019)')).rejects.toThrow(/year 2020 is missing/);
  const short = 'LIFE.COHORT({"mx",2019,2020;65,0.1,0.2;66,0.1,0.2}, 2019)';
  await expect(spill(`LIFE.ANNUITY(${short}, 0.03, 65)`)).rejects.toThrow(/66/);
  const sexes = 'LIFE.COHORT({"Year","Age","Female","Male";2019,99,0.1,0.2;2020,99,0.3,0.4}, 2019)';
  expect((await spill(sexes))[0]).toEqual(["Female generational qx", 2019, 2020, "Male generational qx", 2019, 2020]);
});
