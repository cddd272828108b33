import { finish } from "../../src/core/numerics/work";
import { finish } from "../../src/core/numerics/work";
import { rememberRanges } from "../../src/tables/cells/remember-range";
import { readingPolicyTable } from "../../src/tables/policies/table";

describe("a remembered range", () => {
  const reader = () => {
    const read = jest.fn((grid, argument) => JSON.stringify([grid, argument]));
    return [read, rememberRanges(read)];
  };
  const cells = () => [
    ["age", "qx"],
    [60, 0.01],
    [61, null],
  ];

  test("is read once, however many copies are passed", () => {
    const [read, remembered] = reader();
    for (let call = 0; call < 3; call++) remembered(cells(), "mortality");
    expect(read).toHaveBeenCalledTimes(1);
  });

  test("is read again after any cell of the same array changes, or under another name", () => {
    const [read, remembered] = reader();
    const grid = cells();
    for (const cell of [0.01 + 1e-17, "0.01", null, 0, false, "", { basicValue: 1 }]) {
      for (const row of grid) {
        for (const column of [0, 1]) {
          row[column] = cell;
          for (const name of ["old", "new"]) expect(remembered(grid, name)).toBe(read(grid, name));
        }
      }
    }
    grid[0][0].basicValue = 2;
    expect(remembered(grid, "old")).toBe(read(grid, "old"));
  });

  test("is forgotten once many others have been read", () => {
    const [read, remembered] = reader();
    for (let value = 0; value < 100; value++) remembered([[value]], "interest");
    remembered([[99]], "interest");
    expect(read).toHaveBeenCalledTimes(100);
    remembered([[0]], "interest");
    expect(read).toHaveBeenCalledTimes(101);
  });
});

describe("rows that share their terms", () => {
  const header = ["age", "amount", "deferral", "elapsed", "premium", "spouse_age", "reversion"];
  const read = (...rows) => finish(readingPolicyTable([header, ...rows], undefined, "policies"));
  const first = [50, 1, 10, 2, 1, 48, 0.5];

  test("keep their own spans, and the premium term that follows from them", () => {
    expect(finish(read(first, [50, 1, "15", 3, 1, 47, 0.5], [70, 1, null, "", 1, 66, 0.5]).each())).toMatchObject([
      { deferral: 10, elapsed: 2, spouseAge: 48, premiumTerm: 10 },
      { deferral: 15, elapsed: 3, spouseAge: 47, premiumTerm: 15 },
      { deferral: 0, elapsed: 0, spouseAge: 66, premiumTerm: Infinity },
    ]);
  });

  test("are each checked", () => {
    expect(() => read(first, [50, 1, 10, 2, 1, 0, 0.5])).toThrow("spouse_age in row 3 is missing");
    expect(() => read(first, [50, 1, -1, 2, 1, 48, 0.5])).toThrow("deferral in row 3 is -1");
  });

  test("are read with pauses, and all come out of a large block", () => {
    const rows = Array.from({ length: 9000 }, (_, row) => [50 + ((row * 7) % 4500) / 100, row, 0, 0, 0, 0, 0]);
    expect([...readingPolicyTable([header, ...rows], undefined, "policies")].length).toBeGreaterThan(2);
    const { policies } = read(...rows);
    expect(policies).toHaveLength(4500);
    expect(policies.reduce((sum, { amount }) => sum + amount, 0)).toBe((9000 * 8999) / 2);
  });
});
