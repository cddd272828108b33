// Lists and curves in their publishers' codes, and zipped downloads. The layouts are real; every figure is synthetic.
import { gzipSync, strToU8, zipSync } from "fflate";
import { valueOf } from "../../support/formula";
import { imported, opened, question, workbook, xtbml } from "../../support/importing";
import { printedTable, run } from "../../support/life-table";

const lines = (...rows) => rows.flat(5).join("\n");
const TABLES = { M: printedTable(run(80, 85)), F: printedTable(run(80, 85), 0.7) };

/** A row for each measure, sex and age. */
const listOf = (measures, row) =>
  Object.entries(measures).map(([kind, measure]) =>
    Object.entries(TABLES).map(([sex, table]) => table.map((step) => row(measure, sex === "M", step, step[kind]))),
  );
const CODES = { mx: "DEATHRATE", ex: "LIFEXP", qx: "PROBDEATH", Lx: "PYLIVED", lx: "SURVIVORS", Tx: "TOTPYLIVED" };
const WORDS = {
  mx: "Age specific death rate (Mx)",
  ex: "Life expectancy at given exact age (ex)",
  qx: "Probability of dying between exact ages (qx)",
  Lx: "Person-years lived between exact age (Lx)",
  lx: "Number left alive at given exact age (lx)",
};
const ageCode = ({ age, open }) => (open ? `Y_GE${age}` : `Y${age}`);
const comma = (figure) => figure.toFixed(8).replace(".", ",");

const EUROSTAT = lines(
  "freq,indic_de,sex,age,geo\\TIME_PERIOD\t2021 \t2022 ",
  listOf(CODES, (code, male, step, figure) => [
    `A,${code},${male ? "M" : "F"},${ageCode(step)},AT\t: \t${figure} ep`,
    `A,${code},${male ? "M" : "F"},${ageCode(step)},BE\t0.5 \t: c`,
  ]),
);
const SDMX = "DATAFLOW,LAST UPDATE,freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG";
let vector = 0;

test.each([
  ["Eurostat's TSV", EUROSTAT, { country: "AT", year: "2022" }],
  ["the same, gzipped", gzipSync(strToU8(EUROSTAT)), { country: "AT", year: "2022" }],
  [
    "Eurostat's CSV",
    lines(
      SDMX,
      listOf(
        CODES,
        (code, male, step, figure) =>
          `X,12/03/24,A,${code},${male ? "M" : "F"},${ageCode(step)},AT,2022,${figure},${step.age === 82 ? "p" : ""}`,
      ),
    ),
    {},
  ],
  [
    "the same, with labels",
    lines(
      SDMX,
      listOf(
        WORDS,
        (words, male, { age, open }, figure) =>
          `X,12/03/24,Annual,${words},${male ? "Males" : "Females"},${age} years${open ? " or over" : ""},Austria,2022,${figure},`,
      ),
    ),
    {},
  ],
  [
    "Statistics Canada's zip",
    zipSync({
      "1_MetaData.csv": strToU8("Cube Title,Product Id"),
      "1.csv": strToU8(
        lines(
          "REF_DATE,GEO,Age group,Sex,Element,UOM_ID,VECTOR,VALUE,DECIMALS",
          listOf(
            { ...WORDS, px: "Margin of error of the death probability (m.e.(qx))" },
            (words, male, { age, open }, figure) =>
              `2020/2022,Canada,${age} years${open ? " and over" : ""},${male ? "Males" : "Females"},${words},223,v${++vector},${figure},5`,
          ),
        ),
      ),
    }),
    {},
  ],
  [
    "Spain's list",
    lines(
      "Sexo;Edad;Funciones;Periodo;Total",
      listOf(
        {
          mx: "Tasa de mortalidad",
          qx: "Riesgo de muerte",
          Lx: "Población estacionaria",
          dx: "Defunciones teóricas",
          ex: "Esperanza de vida",
        },
        (words, male, { age, open }, figure) =>
          `${male ? "Hombres" : "Mujeres"};${age}${open ? " y más" : ""} años;${words};2022;${comma(/Tasa|Riesgo/.test(words) ? 1000 * figure : figure)}`,
      ),
    ),
    { per: "1000" },
  ],
  [
    "Destatis's flat file",
    lines(
      "statistics_code;time;1_variable_label;1_variable_attribute_code;1_variable_attribute_label;2_variable_label;2_variable_attribute_label;value;value_variable_label",
      listOf(
        { qx: "Sterbewahrscheinlichkeit [q(x)]", lx: "Überlebende [l(x)]", ex: "Lebenserwartung [e(x)]" },
        (words, male, { age, open }, figure) =>
          `1;2020/22;Geschlecht;G;${male ? "männlich" : "weiblich"};Alter;${age} Jahre${open ? " und mehr" : ""};${comma(figure)};${words}`,
      ),
    ),
    {},
  ],
])("%s gives a woman her printed expectation of life", async (_, file, picks) => {
  const { grid: m, warnings } = imported(file, { ...picks, sex: "female" });
  expect(await valueOf("LIFE.LIFE_EXPECTANCY(m, 80)", { m })).toBeCloseTo(TABLES.F[0].ex, 5);
  expect(warnings).toEqual([]);
});

test("of an open group and the ages within it, the finest that have figures are kept", () => {
  const ages = ["Y84\t0.1\t0.1", "Y85\t:\t0.2", "Y_GE85\t0.3\t0.3", "Y_GE86\t:\t0.4", "TOTAL\t0.01\t0.01"];
  const file = lines(
    "indic_de,age\\time\t2000\t2020",
    ages.map((row) => `DEATHRATE,${row}`),
  );
  expect(imported(file, { year: "2000" }).grid.join(" ")).toBe("age,mx 84,0.1 85+,0.3");
  expect(imported(file, { year: "2020" }).grid.join(" ")).toBe("age,mx 84,0.1 85,0.2 86+,0.4");
});

describe("terms inside codes", () => {
  const discount = (curve, term) => valueOf(`LIFE.PURE_ENDOWMENT(0, curve, 0, ${term})`, { curve });
  const KEY = "YC.B.U2.EUR.4F.G_N_A.SV_C_YM.";
  const FED = lines(
    "Series,Compounding Convention,Mnemonic(s)",
    "Zero-coupon yield,Continuously Compounded,SVENYXX",
    "Date,BETA0,SVENF01,SVENF02,SVENPY01,SVENPY02,SVENY01,SVENY02,SVENY03",
    "2020-01-01,NA,NA,NA,NA,NA,NA,NA,NA",
    "2020-01-02,3,9,9,4,4,0.1,0.2,NA",
  );

  test.each([
    ["the Federal Reserve's", FED],
    ["the same, in lower case and with the date last", "sveny01,sveny02,date\n0.1,0.2,2020-01-02"],
    [
      "the ECB's list",
      lines(
        "Downloaded from the data portal",
        "KEY,FREQ,TIME_PERIOD,OBS_VALUE,DECIMALS",
        ["BETA0,9", "IF_1Y,9", "IF_2Y,9", "PY_1Y,9", "PY_2Y,9", "SR_1Y6M,0.1", "SR_2Y,0.2"].map(
          (row) => `${KEY}${row.replace(",", ",B,2020-01-02,")},6`,
        ),
      ),
    ],
    [
      "the ECB's series",
      lines(
        "Data Source",
        `,${KEY}SR_2Y,${KEY}SR_3M`,
        "Collection:,End,End",
        "Period\\Unit:,[Percent],[Percent]",
        "2020-01-02,0.2,0.1",
      ),
    ],
    [
      "the ECB's portal",
      lines(
        `DATE,TIME PERIOD,2-year spot rate (${KEY}SR_2Y),1-year spot rate (${KEY}SR_1Y)`,
        "2020-01-02,02 Jan 2020,0.2,0.1",
      ),
    ],
  ])("%s are continuous spot rates in percent, as a file and as cells", async (_, file) => {
    const cells = file.split("\n").map((line) => line.split(","));
    for (const curve of [imported(file).grid, cells])
      expect(await discount(curve, 2)).toBeCloseTo(Math.exp(-0.004), 12);
  });

  test("par yields are the other choice, and one series is a history", async () => {
    expect(await discount(imported(FED, { curve: "SVENPY" }).grid, 2)).toBeCloseTo(1.02 ** -4, 12);
    const series = lines(`,${KEY}SR_30Y`, "Period\\Unit:,[Percent]", "2017-02-09,0.2", "2016-02-08,0.1");
    expect(imported(series).grid.join(" ")).toBe("year,delta 2016,0.001 2017,0.002");
  });

  test("two curves of spot rates, or codes that are nobody's, are asked about", () => {
    const keys = ["A", "C"].flatMap((rating) => ["1Y", "2Y"].map((term) => `YC.G_N_${rating}.SR_${term}`));
    expect(question(lines(`DATE,${keys}`, "2020-01-02,1,2,3,4")).key).toBe("curve");
    expect(question(lines("date,EUR6M,EUR2Y", "2020-01-02,1,2")).key).toBe("kind");
  });
});

describe("inflation is an index, and never interest", () => {
  test("the Bank of England's is converted to yearly effective rates", () => {
    const rows = [
      [null, "UK implied inflation spot curve"],
      ["years:", 2.5, 3],
      ["31 Dec 19", 3, 3.1],
      ["31 Dec 20", 2, 3],
    ];
    const file = zipSync({ "GLC Inflation.xlsx": workbook({ "4. spot curve": rows }), "GLC Real.xlsx": workbook({}) });
    expect(question(file).key).toBe("file");
    expect(question(file, { file: "inflation" }).values).toEqual(["2020-12-31", "2019-12-31"]);
    expect(imported(file, { file: "inflation", date: "2020-12-31" })).toMatchObject({
      holds: "inflation",
      grid: [
        ["term", "RPI inflation"],
        [2.5, expect.closeTo(Math.expm1(0.02), 14)],
        [3, expect.closeTo(Math.expm1(0.03), 14)],
      ],
    });
  });

  test.each([
    ["term,RPI inflation\n1,0.03\n5,0.04", "RPI"],
    ["Maturity,CPI (%)\n1,3\n5,4", "CPI"],
    ["Implied inflation\nterm,spot\n1,0.03\n5,0.04", "Price"],
  ])("%j", async (file, name) => {
    const { holds, grid } = imported(file);
    expect([holds, grid.join(" ")]).toEqual(["inflation", `term,${name} inflation 1,0.03 5,0.04`]);
    await expect(valueOf("LIFE.ANNUITY(0.02, grid)", { grid })).rejects.toThrow(/^interest: /);
    const policy = `{"age","timing","term","escalation";0,"advance",2,"${name}"}`;
    expect(await valueOf(`LIFE.PRESENT_VALUE(0, LIFE.INDEXED(0, "${name}", grid), ${policy})`, { grid })).toBeCloseTo(
      2.03,
      12,
    );
  });

  test("past inflation is no history of interest", () => {
    expect(imported("year,CPI inflation\n2019,0.02\n2020,0.01").holds).toBe("other");
  });
});

describe("figures that do not fit their label", () => {
  const byAge = (...figures) => ({ axes: ["Age"], rows: figures.map((figure, at) => [40 + at, figure]) });

  test("a user's scale is asked about as a publisher's is", () => {
    const negative = "age,improvement\n65,-0.02\n66,-0.01";
    expect(imported(negative, { minus: "falls" }).grid[1]).toEqual([65, 0.02]);
    expect(imported(negative, { minus: "rises" }).grid[1]).toEqual([65, -0.02]);
    const counted = "age,1,2\n65,0.02,0.01\n66,0.02,0.01";
    expect(imported(counted, { kind: "improvement", first_year: "2021" }).grid[0]).toEqual(["age", 2021, 2022]);
  });

  test("select rates that wear off only by attained age are asked about", () => {
    const file = "Age,0,1\n60,0.01,0.015\n61,0.02,0.03\n62,0.04,0.06";
    expect(question(file, { kind: "select" }).key).toBe("rows");
    expect(imported(file, { as: "cells" }).warnings).toEqual([expect.stringContaining("attained ages")]);
    expect(imported(file, { kind: "select", rows: "attained" }).grid[1]).toEqual([60, 0.01, 0.03]);
  });

  test("multipliers are declined, whatever they are called, and consecutive parts are joined", () => {
    expect(imported(xtbml("Mortality", [byAge(0.8, 0.9, 1.1, 1, 0.95)])).holds).toBe("other");
    const parts = [byAge(0.1, 0.2), { axes: ["Age"], rows: [[42, 1]] }];
    expect(imported(xtbml("Mortality", parts)).grid.join(" ")).toBe("age,qx 40,0.1 41,0.2 42,1");
  });
});

test.each([
  ["cut short", (bytes) => bytes.slice(0, -12)],
  ["altered", (bytes) => bytes.with(-6, bytes.at(-6) ^ 1)],
])("a gzipped file that is %s is refused", (_, damage) => {
  expect(() => opened(damage(gzipSync(strToU8(EUROSTAT))))).toThrow("download it again");
});
