import { spill } from "../../support/formula";
import { history, largestGap, level, parameter, poisson, span, sum } from "./models";

const ages = span(60, 89);
const years = span(1990, 2019);
const b = (age) => (2 - (age - 60) / 14.5 + 0.5) / 45;
const wobble = (year) => (year % 2 === 0 ? 0.5 : -0.5);
const k = (year) => -0.8 * (year - 2004.5) + wobble(year);
const leeCarterForce = (age, year) => Math.exp(level(age) + b(age) * k(year));
const k1 = (year) => -3.4 + k(year) / 40;
const k2 = (year) => 0.1 + 0.0004 * (year - 1990) + wobble(year) / 1000;
const cbdForce = (age, year) => Math.log1p(Math.exp(k1(year) + k2(year) * (age - 74.5)));

function experience(force, lives, draw = (mean) => mean) {
  const exposed = history(ages, years, () => lives);
  return { died: history(ages, years, (age, year) => draw(lives * force(age, year))), exposed };
}

/** The largest derivative of the Poisson log-likelihood in any a, b or k. */
function largestScore(model, { died, exposed }) {
  const [a, slopes, index] = ["a", "b", "k"].map((name) => parameter(model, name));
  const gap = (x, t) => died[x + 1][t + 1] - exposed[x + 1][t + 1] * Math.exp(a[x] + slopes[x] * index[t]);
  const scores = [
    ...a.map((_, x) => sum(index.map((_, t) => gap(x, t)))),
    ...a.map((_, x) => sum(index.map((value, t) => value * gap(x, t)))),
    ...index.map((_, t) => sum(slopes.map((value, x) => value * gap(x, t)))),
  ];
  return Math.max(...scores.map(Math.abs));
}

describe("LEE_CARTER", () => {
  const fit = (tables) => spill("LIFE.LEE_CARTER(died, exposed)", tables);

  test("expected deaths give back the parameters, and the walk of k", async () => {
    const model = await fit(experience(leeCarterForce, 1e4));
    expect(largestGap(parameter(model, "a"), ages.map(level))).toBeLessThan(1e-9);
    expect(largestGap(parameter(model, "b"), ages.map(b))).toBeLessThan(1e-9);
    expect(largestGap(parameter(model, "k"), years.map(k))).toBeLessThan(1e-8);
    // There are 15 steps of −1.8 and 14 of 0.2.
    expect(parameter(model, "drift")[0]).toBeCloseTo(-0.8 - 1 / 29, 9);
    expect(parameter(model, "sigma")[0]).toBeCloseTo(Math.sqrt((29 - 1 / 29) / 28), 9);
    expect(parameter(model, "deviance")[0]).toBeCloseTo(0, 8);
  });

  test("random deaths give them back within their sampling error", async () => {
    const model = await fit(experience(leeCarterForce, 1e6, poisson(1)));
    // Four standard errors at the age with fewest deaths.
    expect(largestGap(parameter(model, "a"), ages.map(level))).toBeLessThan(0.009);
    expect(largestGap(parameter(model, "b"), ages.map(b))).toBeLessThan(0.0013);
    expect(largestGap(parameter(model, "k"), years.map(k))).toBeLessThan(0.17);
    const freedom = 900 - 88;
    expect(Math.abs(parameter(model, "deviance")[0] - freedom)).toBeLessThan(3 * Math.sqrt(2 * freedom));
  });

  test("a small portfolio with zero deaths and missing cells reaches the maximum likelihood", async () => {
    const tables = experience(leeCarterForce, 300, poisson(2));
    for (const cell of [3, 9, 20]) tables.died[cell][cell] = tables.exposed[cell][cell] = null;
    expect(tables.died.flat().filter((count) => count === 0).length).toBeGreaterThan(10);
    expect(largestScore(await fit(tables), tables)).toBeLessThan(1e-6);
  });

  test.each([null, "", 0])("a death count left blank, arriving as %p, is missing and not a zero", async (blank) => {
    const tables = experience(leeCarterForce, 1e5);
    tables.died[5][7] = tables.died[5][8] = blank;
    expect(largestGap(parameter(await fit(tables), "b"), ages.map(b))).toBeLessThan(1e-9);
  });

  test("a missing year is one long step of k", async () => {
    const tables = experience((age, year) => Math.exp(level(age) - (year - 1990) / 30), 1e4);
    for (const row of [...tables.died.slice(1), ...tables.exposed.slice(1)]) row[10] = null;
    const model = await fit(tables);
    expect(parameter(model, "k")).toHaveLength(29);
    expect(parameter(model, "drift")[0]).toBeCloseTo(-1, 9);
    expect(parameter(model, "sigma")[0]).toBeCloseTo(0, 8);
  });

  test("mortality that never moves has no trend", async () => {
    const model = await fit(experience((age) => Math.exp(level(age)), 1e4));
    expect(
      largestGap(
        parameter(model, "k"),
        years.map(() => 0),
      ),
    ).toBeLessThan(1e-9);
    expect(
      largestGap(
        parameter(model, "b"),
        ages.map(() => 1 / 30),
      ),
    ).toBeLessThan(1e-12);
  });

  test("rates alone give the first singular vectors", async () => {
    // A second term, orthogonal to b and to k, leaves the first as it is.
    const away = (values, from) => {
      const share = sum(values.map((value, at) => value * from[at])) / sum(from.map((value) => value ** 2));
      return values.map((value, at) => value - share * from[at]);
    };
    const [left, right] = [away(ages.map(Math.sin), ages.map(b)), away(years.map(wobble), years.map(k))];
    const rate = (age, year) => leeCarterForce(age, year) * Math.exp(0.2 * left[age - 60] * right[year - 1990]);
    const model = await spill("LIFE.LEE_CARTER(rates)", { rates: history(ages, years, rate, "mx") });
    expect(largestGap(parameter(model, "b"), ages.map(b))).toBeLessThan(1e-9);
    expect(largestGap(parameter(model, "k"), years.map(k))).toBeLessThan(1e-8);
    expect(parameter(model, "deviance")).toEqual([""]);
  });

  test("the ages and years asked for are the ones fitted", async () => {
    const model = await spill("LIFE.LEE_CARTER(deaths, exposures, , 65, 67, 2000, 2003)");
    expect(model.slice(1, 11).map(([, index]) => index)).toEqual([65, 66, 67, 65, 66, 67, 2000, 2001, 2002, 2003]);
  });

  test("a likelihood with no maximum is refused", async () => {
    // With deaths only in the two years when k is highest, and tied there, b can grow for ever.
    const tied = (age, year) => leeCarterForce(age, year === 1991 ? 1990 : year);
    const tables = experience((age, year) => (age === 70 && year > 1991 ? 0 : tied(age, year)), 1000);
    await expect(fit(tables)).rejects.toThrow(/^deaths: the fit does not converge at age 70/);
  });
});

describe("CBD", () => {
  test.each([
    ["expected deaths", "died, exposed", (mean) => mean, 1e-10],
    ["random deaths", "died, exposed", poisson(3), 0.005],
    ["rates", "rates", (mean) => mean, 1e-10],
  ])("%s give back the parameters", async (_, data, draw, tolerance) => {
    const tables = { ...experience(cbdForce, 1e6, draw), rates: history(ages, years, cbdForce, "mx") };
    const model = await spill(`LIFE.CBD(${data})`, tables);
    expect(largestGap(parameter(model, "k1"), years.map(k1))).toBeLessThan(tolerance);
    expect(largestGap(parameter(model, "k2"), years.map(k2))).toBeLessThan(tolerance / 10);
    expect(parameter(model, "centre")).toEqual([74.5]);
    // Both indices wobble together.
    expect(parameter(model, "correlation")[0]).toBeGreaterThan(0.9);
  });

  test("with zero deaths, no nearby line is more likely", async () => {
    const { died, exposed } = experience(cbdForce, 60, poisson(4));
    const model = await spill("LIFE.CBD(died, exposed, , 60, 89)", { died, exposed });
    const likelihood = (first, second) =>
      sum(
        ages.map((age, row) => {
          const force = Math.log1p(Math.exp(first + second * (age - 74.5)));
          return died[row + 1][1] * Math.log(force) - 60 * force;
        }),
      );
    const [first, second] = ["k1", "k2"].map((name) => parameter(model, name)[0]);
    for (const step of [-1e-5, 1e-5]) {
      expect(likelihood(first + step, second)).toBeLessThan(likelihood(first, second));
      expect(likelihood(first, second + step)).toBeLessThan(likelihood(first, second));
    }
  });

  test("a year whose deaths are all at the last age is refused", async () => {
    const tables = experience((age, year) => (year === 2000 && age < 89 ? 0 : cbdForce(age, year)), 100);
    await expect(spill("LIFE.CBD(died, exposed)", tables)).rejects.toThrow(/does not converge in 2000/);
  });
});

test.each(["LEE_CARTER", "CBD"])("the squares of %s's residuals add up to its deviance", async (name) => {
  const model = await spill(`LIFE.${name}(deaths, exposures, , 65, 90, 2000)`);
  const [header, ...rows] = await spill("LIFE.MODEL_RESIDUALS(model, deaths, exposures)", { model });
  expect([header[1], header.at(-1), rows[0][0], rows.at(-1)[0]]).toEqual([2000, 2023, 65, 90]);
  const squares = rows.flatMap((row) => row.slice(1).map((residual) => residual ** 2));
  expect(sum(squares)).toBeCloseTo(parameter(model, "deviance")[0], 8);
});

test("a residual is the signed root of its cell's deviance", async () => {
  const tables = experience(leeCarterForce, 1e4);
  tables.model = await spill("LIFE.LEE_CARTER(died, exposed)", tables);
  const expected = tables.died[1][1];
  tables.died[1][1] = expected / 2;
  const residuals = await spill("LIFE.MODEL_RESIDUALS(model, died, exposed)", tables);
  expect(residuals[1][1]).toBeCloseTo(-Math.sqrt(expected * (1 - Math.LN2)), 7);
});

test.each([
  ["LEE_CARTER(deaths)", /^exposures: deaths holds counts/],
  ["LEE_CARTER(deaths, exposures, , 100, 110)", /holds the ages 25 to 99, and none from 100 to 110/],
  ["LEE_CARTER(deaths, exposures, , , , 2022)", /at least 3 years/],
  ["CBD(deaths, exposures, , 70, 70)", /only one age/],
])("%s is refused", async (formula, sentence) => {
  await expect(spill(`LIFE.${formula}`)).rejects.toThrow(sentence);
});
