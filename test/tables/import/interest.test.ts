import { imported, question, workbook } from "../../support/importing";

const near = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 13) : cell)));

describe("a user's curve", () => {
  const file = "Maturity,Rate\n6M,4\n2Y,5";

  test("is asked for its kind, unit and compounding in turn", () => {
    expect(question(file).key).toBe("kind");
    expect(question(file, { kind: "spot" }).key).toBe("per");
    expect(question(file, { kind: "spot", per: "100" }).key).toBe("compounding");
    const { grid } = imported(file, { kind: "spot", per: "100", compounding: "2" });
    expect(grid).toEqual(
      near([
        ["term", "spot"],
        [0.5, 1.02 ** 2 - 1],
        [2, 1.025 ** 2 - 1],
      ]),
    );
  });

  test("a heading's % is believed over large rates, and asked about over small ones", () => {
    expect(imported("term,spot (%)\n1,4.1\n2,4.2").grid[1]).toEqual([1, 0.041]);
    expect(question("term,spot (%)\n1,0.04\n2,0.05").key).toBe("per");
  });

  test("par yields are bootstrapped", () => {
    const second = (1 - 0.05 / 1.04) / 1.05;
    expect(question("term,par\n1,0.04\n2,0.05").key).toBe("compounding");
    const { grid } = imported("term,par\n1,0.04\n2,0.05", { compounding: "1" });
    expect(grid.slice(1)).toEqual(
      near([
        [1, 0.04],
        [2, second ** -0.5 - 1],
      ]),
    );
  });

  test("terms in months become years, and discount factors stay", () => {
    expect(imported("months,discount\n6,0.98\n18,0.94").grid).toEqual([
      ["term", "discount"],
      [0.5, 0.98],
      [1.5, 0.94],
    ]);
  });

  test("one of several columns or dates is picked", () => {
    expect(imported("term,EUR spot,GBP spot\n1,0.01,0.02", { column: "GBP" }).grid[1]).toEqual([1, 0.02]);
    const long = "date,term,spot\n31/12/2023,1,0.01\n31/12/2023,2,0.02\n31/12/2024,1,0.03\n31/12/2024,2,0.04";
    expect(imported(long, { date: "2023-12-31" }).grid.slice(1)).toEqual([
      [1, 0.01],
      [2, 0.02],
    ]);
  });

  test("a blank inside it is refused", () => {
    expect(() => imported("term,i\n1,0.01\n2,\n3,0.02")).toThrow("the rate at term 2 in row 3 is blank");
  });
});

describe("publishers' layouts", () => {
  const bank = (title) => [
    [null, title],
    ["Maturity"],
    ["years:", 0.5, 1, 1.5],
    [],
    ["31 Dec 19", null, 2, 3],
    ["30 Jun 20", 9, 9, 9],
    ["31 Dec 20", 1, 2, null],
  ];
  const file = workbook({ fwd: bank("UK instantaneous real forward curve"), spot: bank("UK real spot curve") });
  const effective = (...percents) => percents.map((percent) => Math.exp(percent / 100) - 1);

  test("the Bank of England's rates are continuous percentages with blanks at both ends", () => {
    const [one, two] = effective(2, 3);
    expect(imported(file, { date: "2019-12-31" }).grid).toEqual(
      near([
        ["term", "spot"],
        [1, one],
        [1.5, two],
      ]),
    );
  });

  test("a history takes each year's last curve, and extends it at flat forwards", () => {
    const grid = [
      ["spot", 0.5, 1, 1.5],
      [2019, ...effective(2, 2, 3)],
      [2020, ...effective(1, 2, (2 + 1.5) / 1.5)],
    ];
    expect(imported(file, { date: "all" })).toMatchObject({ holds: "interest history", grid: near(grid) });
  });

  test("instantaneous forwards are not offered as a curve", () => {
    expect(imported(file, { sheet: "fwd" }).holds).toBe("other");
  });

  test("the US Treasury's par yields are half-yearly percentages, beside remarks and above a total", () => {
    const rates = "Date,6 Mo,1 Yr,2 Yr,5 Yr,20 Yr,30 Yr,Remarks\n01/31/2005,4,4,4,4,4,,none\nAverage,4,4,4,4,4,,";
    expect(imported(rates).grid.slice(1)).toEqual(near([0.5, 1, 2, 5, 20].map((term) => [term, 0.0404])));
  });

  test("EIOPA's parameters are not taken for rates", () => {
    const rows = [
      [],
      [null, "Main menu", "Euro", "Ruritania"],
      [null, null, "EUR_30_06_2031", "RU_30_06_2031"],
      [null, "LLP", 20, 15],
      [null, "UFR", 3.3, 3.3],
      [null, 1, 0.02, 0.03],
      [null, 2, 0.021, 0.031],
    ];
    expect(imported(workbook({ RFR: rows }), { country: "ruritania" })).toMatchObject({
      title: "EIOPA risk-free curve RU_30_06_2031",
      grid: [
        ["term", "spot"],
        [1, 0.03],
        [2, 0.031],
      ],
    });
  });
});

describe("one rate by date", () => {
  const file = "Year;Month;rate;Remarks\n2020;Feb;3;\n2020;Jan;1;low\n2021;März;5;";
  const picks = { kind: "i", per: "100" };

  test("gives each year's mean or last rate, and names short years", () => {
    expect(imported(file, picks).grid).toEqual([
      ["year", "i"],
      [2020, 0.02],
      [2021, 0.05],
    ]);
    expect(imported(file, picks).notes).toContain("There are fewer than 12 rates in 2020 and 2021.");
    expect(imported(file, { ...picks, yearly: "last", year: "2020" }).grid).toEqual([["i"], [0.03]]);
  });

  test("refuses a date that comes twice, and words in place of a rate", () => {
    expect(() => imported("year,i\n2020,0.01\n2020,0.02")).toThrow("2020 is repeated in row 3");
    expect(() => imported("year,i\n2020,0.01\n2021,high")).toThrow('row 3, column 2 is "high"');
  });
});
