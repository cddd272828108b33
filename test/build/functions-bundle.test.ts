import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";
import { built } from "../support/dist";
import { startOffice } from "../support/excel/in-node";

const bundle = readFileSync(built("functions.js"), "utf8");
const { functions } = JSON.parse(readFileSync(built("functions.json"), "utf8"));
const VALUE_ERROR = 7;

describe("functions.js under Microsoft's office.js", () => {
  let office: Awaited<ReturnType<typeof startOffice>>;
  beforeAll(async () => void (office = await startOffice(bundle)));
  afterEach(() => expect(office.excel.rejected).toEqual([]));
  afterAll(() => office.close());

  /** Calls as Excel does: every argument as a range, and null for each that is left out. */
  function start(name: string, ...given: unknown[]) {
    const { parameters, options } = functions.find(({ id }) => id === name);
    const grids = parameters.map((_, at) =>
      Array.isArray(given[at]) ? given[at] : given[at] == null ? null : [[given[at]]],
    );
    return office.excel.call(name, grids, options?.cancelable ?? false);
  }
  const call = (name: string, ...given: unknown[]) => start(name, ...given).outcome;
  const close = (value: number) => expect.closeTo(value, 12);

  // A known miss: docs/benchmarks.md says why. This fails, and so asks to be unmarked, once the aim is met.
  it.failing("is under its aim of 150 kB gzipped", () => {
    expect(gzipSync(bundle).length).toBeLessThan(150_000);
  });

  it("does not grow past 205 kB gzipped", () => {
    expect(gzipSync(bundle).length).toBeLessThan(205_000);
  });

  it("registers every function in functions.json, and each answers nonsense in its own words", async () => {
    const outcomes = await Promise.all(functions.map(({ id, parameters }) => call(id, ...parameters.map(() => "?"))));
    const unexplained = functions
      .map(({ id }, at) => ({ id, ...outcomes[at] }))
      .filter(({ errorCode, message }) => errorCode !== VALUE_ERROR || !/^\w+: .*[.?]$/.test(message));
    // These report a refusal as their result.
    expect(unexplained.filter(({ id, value }) => !["INSPECT", "DATA_CHECK"].includes(id) || !value)).toEqual([]);
  });

  it("gives 1 / (μ + δ) for an annuity under constant forces, from plain or rich values", async () => {
    const rich = { type: "Double", basicValue: 0.03 };
    const outcomes = await Promise.all([call("ANNUITY", 0.02, 0.03), call("ANNUITY", 0.02, rich)]);
    expect(outcomes).toEqual(Array(2).fill({ value: [[close(20)]] }));
  });

  it("sizes the paper's hedge whether blank cells come as null or as 0", async () => {
    const { annuitants, assured } = EXAMPLE_TABLES;
    const hedge = (blank) => call("LHR", [...annuitants.grid, [blank, blank]], 65, assured.grid, 25, Math.log(1.06));
    expect(await Promise.all([null, 0].map(hedge))).toEqual(Array(2).fill({ value: [[expect.closeTo(24.29, 2)]] }));
  });

  it("sends a refusal as #VALUE! with its sentence", async () => {
    expect(await call("ANNUITY", 0.02, 4)).toEqual({
      errorCode: VALUE_ERROR,
      message: expect.stringMatching(/^interest: .*4%/),
    });
  });

  it("names the sheet's own cell for an error in a range, as perpetual Excel passes it", async () => {
    const block = [
      ["id", "age"],
      ["A", 65],
      ["B", { code: "#N/A" }],
    ];
    const { outcome } = office.excel.call("PRESENT_VALUE", [[[0.02]], [[0.03]], block, null], true, [
      "",
      "",
      "'My book'!C5:D7",
      "",
    ]);
    expect(await outcome).toEqual({
      errorCode: VALUE_ERROR,
      message: "policies: age in 'My book'!D7 is the error #N/A; mend that cell first.",
    });
  });

  it("makes errors of only the cells that fail in a broadcast", async () => {
    const error = expect.objectContaining({ code: "#VALUE!", message: expect.stringMatching(/^age: /) });
    expect(await call("ANNUITY", 0.02, 0.03, [[60, -1, 70]])).toEqual({ value: [[close(20), error, close(20)]] });
  });

  it("finishes long work, and sends it as a table of plain cells", async () => {
    const { value } = (await call("SOBOL", EXAMPLE_TABLES.gompertz_factors.grid, null, null, null, 256)) as {
      value: unknown[][];
    };
    expect(value[0]).toEqual(["factor", "first", "total", "first_error", "total_error"]);
    expect(value[1].slice(1)).toEqual(Array(4).fill(expect.any(Number)));
  });

  it("stops long work when Excel cancels it", async () => {
    // With this clock every slice holds one step of work, so the cancellation is seen however fast the machine is.
    const now = office.run("Date.now");
    office.run("{ let time = Date.now(); Date.now = () => (time += 60); }");
    const running = start("SOBOL", EXAMPLE_TABLES.gompertz_factors.grid);
    running.cancel();
    const outcome = await running.outcome;
    office.run("Date").now = now;
    expect(outcome).toEqual({ errorCode: VALUE_ERROR, message: expect.stringMatching(/cancelled/) });
  });
});
