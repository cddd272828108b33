// The recogniser's rules, each held as cells and as a file. Every figure is synthetic.
import { parseDelimited } from "../../src/tables/formats/csv";
import { toSheet } from "../../src/tables/import/number-cells";
import { spill, valueOf } from "../support/formula";
import { imported, question } from "../support/importing";

const pasted = (text) => toSheet({ name: "", ...parseDelimited(text) }).cells;
const lines = (text) => text.replaceAll(" | ", "\n");

/** A formula on the table `m`, which must give one value both ways. */
async function both(formula, text, picks = {}) {
  const [asCells, asFile] = await Promise.all(
    [pasted(lines(text)), imported(lines(text), picks).grid].map((m) => valueOf(formula, { m })),
  );
  expect(asFile).toBeCloseTo(asCells, 12);
  return asCells;
}

async function warningsOn(text) {
  const { warnings } = imported(lines(text));
  const rows = await spill("LIFE.INSPECT(m)", { m: pasted(lines(text)) });
  expect(rows.filter(([topic]) => topic === "warning").map(([, sentence]) => sentence)).toEqual(
    expect.arrayContaining(warnings),
  );
  return warnings;
}

describe("an open last age", () => {
  test.each([
    ["mx before ex", "age,qx,mx,ex | 84,0.1,0.105,7 | 85+,1,0.2,8", 5],
    ["ex before Tx", "age,qx,lx,Tx,ex | 84,0.1,1000,5000,7 | 85+,1,900,3600,8", 8],
    ["lx over Tx", "age,qx,lx,Tx | 84,0.1,1000,5000 | 85+,1,900,3600", 4],
    ["mx in the unit of q", "age,qx per 1000,mx | 84,100,105 | 85+,1000,200", 5],
    ["ex, where Mx is a commutation sum", "age,qx,Mx,ex | 84,0.1,400,7 | 85+,1,350,8", 8],
    ["ex, beside survivors alone", "age,lx,ex | 80,1000,9 | 85+,600,6", 6],
    ["ex, where q is left blank", "age,qx,ex | 84,0.1,7 | 85+,,8", 8],
    ["ex, where only that shows it to be open", "age,qx,ex | 84,0.1,7 | 85,1,8", 8],
  ])("takes its force from %s", async (_, text, expected) => {
    expect(await both("LIFE.LIFE_EXPECTANCY(m, 85)", text)).toBeCloseTo(expected, 10);
  });

  test.each([
    "85 and older",
    "85 ans ou plus",
    "85 u. älter",
    "85 y más años",
    "85 e oltre",
    "85 ou mais",
    "85 of ouder",
    "85 og derover",
    "85 lat i więcej",
    "85歳以上",
    "≥85",
    "85-",
  ])("written %s, with nothing to give its force, is where the table stops", async (label) => {
    const text = `age,qx | 83,0.1 | 84,0.2 | ${label},1`;
    expect(await both("LIFE.SURVIVAL(m, 83, 2)", text)).toBeCloseTo(0.72, 12);
    await expect(both("LIFE.LIFE_EXPECTANCY(m, 83)", text)).rejects.toThrow("up to 85");
  });

  test("from age 95 closes the table, with a warning", async () => {
    const text = "age,qx | 99,0.5 | 100+,1";
    expect(await both('LIFE.ANNUITY(m, 0, 99, "advance")', text)).toBeCloseTo(1.5, 12);
    expect(await warningsOn(text)).toEqual([expect.stringContaining("ends every life at 100")]);
  });

  test("follows the same rule in each year of a history, and in a generational table", async () => {
    const text = "year,age,qx,ex | 2000,84,0.1,7 | 2000,85+,1,8 | 2001,84,0.1,7 | 2001,85+,1,9";
    expect(await both("LIFE.LIFE_EXPECTANCY(LIFE.MORTALITY(m, , , 2001), 85)", text, { year: "all" })).toBeCloseTo(
      9,
      10,
    );
    await expect(
      both("LIFE.LIFE_EXPECTANCY(m, 84)", "generational qx,2000,2001 | 84,0.1,0.1 | 85+,1,1"),
    ).rejects.toThrow("up to 85");
  });
});

describe("what a table prints is checked", () => {
  test.each([
    ["lx", "age,qx,lx | 95,0.2,1000 | 96,0.5,700 | 97,1,350", "As read, lx at age 96 is 800, but the table prints 700"],
    ["ex", "age,mx,ex | 95,0.5,4 | 96,0.5,4", "is 2, but the table prints 4"],
  ])("and %s that does not follow is a warning", async (_, text, sentence) => {
    expect(await warningsOn(text)).toEqual([expect.stringContaining(sentence)]);
  });

  test.each([2, 1.54])("and a complete or curtate ex of %d agrees", async (ex) => {
    expect(await warningsOn(`age,mx,ex | 95,0.5,${ex} | 96,0.5,${ex}`)).toEqual([]);
  });
});

describe("headings", () => {
  const woman = 'LIFE.PRESENT_VALUE(m, 0, {"age","sex","timing";95,"F","arrears"})';

  test.each(["qxA_m,qxA_f", "q_m,q_f", "qx.2020.M,qx.2020.F", "Hommes qx,Femmes qx", "qx Männer,qx Frauen"])(
    "%s are two sexes",
    async (headings) =>
      expect(await both(woman, `age,${headings} | 95,0.2,0.1 | 96,1,1`, { sex: "all" })).toBeCloseTo(0.9, 12),
  );

  test.each(["rate_m,rate_f", "m,f", "rate m,rate f", "Sterberate_m,other"])("%s name no kind", async (headings) => {
    const text = lines(`age,${headings} | 95,0.2,0.1 | 96,0.5,0.4`);
    expect(question(text).key).toBe("kind");
    await expect(valueOf(woman, { m: pasted(text) })).rejects.toThrow("what kind of rates");
  });

  test("an M beside an H is not taken for male", () => {
    expect(question(lines("edad,qx_h,qx_m | 95,0.2,0.1 | 96,1,1"))).toMatchObject({ key: "column" });
  });

  test("repeated ones take their names from the titles above", () => {
    const text = lines(
      "First order,,,Second order, | ,,,, | age,Male qx,Female qx,Male qx,Female qx | 95,.1,.2,.3,.4 | 96,1,1,1,1",
    );
    expect(question(text, { sex: "female" }).values).toEqual(["First order", "Second order", "all"]);
    expect(imported(text, { sex: "female", column: "second order" }).grid[1]).toEqual([95, 0.4]);
  });

  test("Lx is survivors only if it falls by q", async () => {
    expect(await both("LIFE.SURVIVAL(m, 70, 10)", "age,qx,Lx | 70,0.1,1000 | 75,0.2,900 | 80,0.3,720")).toBeCloseTo(
      0.72,
      12,
    );
    expect(question(lines("age,qx,Lx | 70,0.1,4750 | 75,0.2,4050 | 80,0.3,3060")).values).toEqual(["nqx", "qx"]);
  });

  test("survivors headed as q are a question", async () => {
    const text = lines("age,qx | 95,1 | 96,0.7 | 97,0.4");
    expect(imported(text, { kind: "lx" }).grid[0]).toEqual(["age", "lx"]);
    await expect(valueOf("LIFE.SURVIVAL(m, 95, 1)", { m: pasted(text) })).rejects.toThrow("as survivors do");
  });

  test("years of birth are no history", async () => {
    const m = pasted(lines(",Année de naissance, | qx,1900,1901 | 95,0.3,0.2 | 96,1,1"));
    expect(await valueOf("LIFE.SURVIVAL(LIFE.MORTALITY(m, , , 1901), 95, 1)", { m })).toBeCloseTo(0.8, 12);
    await expect(spill("LIFE.COHORT(m, 1900)", { m })).rejects.toThrow("years of birth");
  });
});

describe("deaths beside exposures", () => {
  test.each([
    ["deaths,exposures", 0.2],
    ["Décès,Population", 0.2],
    ["Dx,Ex", 0.2],
    ["deaths,initial exposure", 20 / 90],
  ])("headed %s are a table of mx", async (headings, force) => {
    expect(await both("LIFE.SURVIVAL(m, 95, 1)", `age,${headings} | 95,20,100 | 96,30,100`)).toBeCloseTo(
      Math.exp(-force),
      12,
    );
  });

  test.each(["deaths,population (000)", "expected deaths,exposure"])("headed %s are not", (headings) => {
    expect(imported(lines(`age,${headings} | 95,20,100 | 96,30,100`)).holds).not.toBe("mortality");
  });

  test("by year serve as rates and as counts", async () => {
    const text =
      "Year,Age,Deaths,Population | 2018,65,100,10000 | 2019,65,110,10000 | 2018,66,120,9000 | 2019,66,117,9000";
    for (const rates of ["m", "LIFE.RATES(m, m)"]) {
      expect(await both(`LIFE.SURVIVAL(LIFE.MORTALITY(${rates}, , , 2019), 65, 1)`, text)).toBeCloseTo(
        Math.exp(-0.011),
        12,
      );
    }
  });
});

describe("a wrapped table", () => {
  test.each([
    ["in blocks", "age,qx,age,qx | 94,.2,96,.5 | 95,.3,97,1"],
    ["with a row printed twice", "age,qx,age,qx | 94,.2,95,.3 | 95,.3,96,.5 | ,,97,1"],
    ["in bands", "age,94,95 | qx,.2,.3 | age,96,97 | qx,.5,1"],
    ["over two pages", "age,qx | 94,.2 | 95,.3 | Continued overleaf, | age,qx | 96,.5 | 97,1"],
  ])("%s is one table", async (_, text) => {
    expect(await both("LIFE.SURVIVAL(m, 94, 3)", text)).toBeCloseTo(0.8 * 0.7 * 0.5, 12);
  });

  test("is not two tables that have names of their own", () => {
    const text = lines("Employees,,Annuitants, | age,qx,age,qx | 94,.2,96,.5 | 95,.3,97,1");
    expect(question(text).values).toEqual(["Employees", "Annuitants", "all"]);
  });
});

test("a pick that agrees with what the file settles is accepted, and one that does not is not taken up", () => {
  const text = lines("Females | age,qx | 95,0.2 | 96,1");
  expect(imported(text, { kind: "qx", per: "1", sex: "female", column: "qx" }).source).toMatch(
    /(?=.*kind: qx)(?=.*per: 1)(?=.*column: qx)/,
  );
  expect(imported(text, { kind: "mx", per: "1000" }).source).toBe("download; sex: female");
});

test("a scale whose years count from 1 is not taken for calendar years", async () => {
  const s = pasted(lines("improvement,1,2 | 95,0.1,0.05 | 96,0.1,0.05"));
  await expect(spill("LIFE.IMPROVE(annuitants, s, 2020, 2021)", { s })).rejects.toThrow("its years count from 1");
});

test.each([
  "LIFE.IMPROVE(pensioners, 1%, 2020, 2026)",
  "LIFE.SELECT_TABLE(select_rates, assured)",
  'LIFE.TABLES({"old","new"}, annuitants, LIFE.IMPROVE(assured, 1%, 2020, 2026))',
  'LIFE.TABLES({"Class 1000","Smoker 90%"}, annuitants, assured)',
  "LIFE.LIFE_TABLE(pensioners, 0.03)",
])("what %s returns reads back the same from a file", async (formula) => {
  const cells = await spill(formula);
  const text = cells.map((row) => row.map((cell) => `"${cell}"`).join()).join("\n");
  const { grid, holds } = imported(text, { sex: "all", column: "all" });
  expect(holds).toBe("mortality");
  expect(await spill("LIFE.MORTALITY(m)", { m: grid })).toEqual(await spill("LIFE.MORTALITY(m)", { m: cells }));
});

test("rates that are decimals already are not divided again", async () => {
  await expect(spill("LIFE.MORTALITY(annuitants, , , , 1000)")).rejects.toThrow("decimals already");
});

test.each([
  "Year,Age,Female,Male | 2000,0,1572,1900 | 2001,0,1500,1800",
  "age,Deaths from cancer,Deaths from injury | 60,0.1,0.2 | 61,0.1,0.2",
])("%s is asked for its kind, which a command line leaves to the functions", (text) =>
  expect(question(lines(text)).key).toBe("kind"),
);

test.each([
  'Exact age,"Out of 100,000 males born", | x,lx,qx | 0,50000,0.1 | 1,45000,0.2 | 2,36000,1',
  "Age,Survivors of 50000 born | 0,50000 | 1,45000 | 2,36000",
])("survivors of those born are no dates of birth: %s", (text) =>
  expect(imported(lines(text)).holds).toBe("mortality"),
);

test("a missing age is refused, and not asked about as a group of ages", () => {
  expect(() => imported(lines("age,qx | 97,0.1 | 98,0.2 | 100,1"))).toThrow("age 99 is missing");
});

describe("what stands around a curve or a scale", () => {
  const AT_TEN = "LIFE.PURE_ENDOWMENT(0, m, 60, 10)";

  test.each([
    "Laufzeit (Monate),Spot | 12,0.01 | 120,0.03 | 240,0.04",
    "Term,Spot | 1 year,0.01 | 10 years,0.03 | 20 years,0.04",
    "Maturité en mois,Spot | 12,0.01 | 120,0.03 | 240,0.04",
    "Term,Spot | 6 Monate,0.01 | 1 Jahr,0.01 | 10 Jahre,0.03 | 20 Jahre,0.04",
    "Yields in per cent | Term,Spot | 1,0.5 | 10,3 | 20,4",
    "Yields in per cent | Term,Spot | 1,0.01 | 10,0.03 | 20,0.04",
    "Converted from continuous compounding to effective rates | Term,Spot | 1,0.01 | 10,0.03 | 20,0.04",
  ])("%s", async (text) => expect(await both(AT_TEN, text)).toBeCloseTo(1.03 ** -10, 12));

  test.each([
    [
      "Term,Spot | 1,0.01 | 10,0.03 | 20,0.04 |  | Note: rates are continuously compounded.",
      "continuous",
      Math.exp(-0.3),
    ],
    ["Semiannual compounding | Term,Spot | 1,0.01 | 10,0.03 | 20,0.04", "2", 1.015 ** -20],
  ])("%s is not taken as effective", async (text, compounding, value) => {
    const m = pasted(lines(text));
    const advice = await valueOf(AT_TEN, { m }).catch(({ message }) => /LIFE\.CURVE\(.*\)/.exec(message)[0]);
    expect(await valueOf(AT_TEN.replace(" m,", ` ${advice},`), { range: m })).toBeCloseTo(value, 12);
    expect(() => imported(lines(text))).toThrow("compounded");
    expect(await valueOf(AT_TEN, { m: imported(lines(text), { compounding }).grid })).toBeCloseTo(value, 12);
  });

  test.each([
    ["Yields (%) | Term,Spot | 1,0.05 | 10,0.1 | 20,0.25", AT_TEN],
    ["Improvement in % a year | Age,Improvement | 60,0.25 | 61,0.2 | 62,0.2", "LIFE.IMPROVE(0.02, m, 2020, 2026)"],
  ])("%s may be small percentages", async (text, formula) => {
    await expect(valueOf(formula, { m: pasted(lines(text)) })).rejects.toThrow("a title has %");
    expect(() => imported(lines(text))).toThrow("What unit");
    expect(imported(lines(text), { per: "100" }).grid.flat()).toContain(0.0025);
  });

  test("252 business days are a year", async () =>
    expect(
      await both("LIFE.PURE_ENDOWMENT(0, m, 60, 2)", "Prazo (dias úteis),Spot | 252,0.01 | 504,0.03 | 756,0.04"),
    ).toBeCloseTo(1.03 ** -2, 12));

  test("real rates are said to be so", async () =>
    expect(await warningsOn(" | Term,Real spot | 1,0.01 | 10,0.03 | 20,0.04")).toEqual([
      expect.stringContaining("real rates"),
    ]));

  test.each([
    ["Term,Swap rate | 1,0.01 | 10,0.03 | 20,0.04", AT_TEN, '"par"'],
    ["Age,Reduction factor | 60,0.985 | 61,0.99", "LIFE.IMPROVE(0.02, m, 2020, 2026)", "factors on q"],
  ])("%s gets advice that fits it", (text, formula, advice) =>
    expect(valueOf(formula, { m: pasted(lines(text)) })).rejects.toThrow(advice),
  );
});

test("a man is not valued on the M of H and M, which is for women", async () => {
  const text = lines("Edad,qx H,qx M | 65,0.5,0.2 | 66,1,1");
  for (const m of [pasted(text), imported(text, { column: "all" }).grid]) {
    const value = (sex) => valueOf(`LIFE.PRESENT_VALUE(m, 0, {"age","sex","timing";65,"${sex}","advance"})`, { m });
    await expect(value("male")).rejects.toThrow('holds "H" or "M"');
    expect([await value("H"), await value("M")]).toEqual([expect.closeTo(1.5, 12), expect.closeTo(1.8, 12)]);
  }
});
