import type { PlanValue } from "../../../src/workbook/builder/plan";
import type { Workbook } from "../../../taskpane/workbook/workbook";
import { excelHost, type Host, refusal, THIRDS, univerHost } from "./hosts";

const TABLE = [
  ["age", "qx"],
  [65, 0.0123456789012345],
  [66, 1],
];

describe.each([
  ["Excel, under Microsoft's office.js", excelHost],
  ["the preview, on Univer", univerHost],
])("The workbook of %s", (_, start) => {
  let host: Host;
  let workbook: Workbook;
  beforeAll(async () => {
    host = await start();
    workbook = host.workbook;
  });
  afterEach(() => expect(host.problems.splice(0)).toEqual([]));
  afterAll(() => host.close());

  const add = (name: string, values: PlanValue[][] = TABLE, names = {}, at = "A1") =>
    workbook.addSheet({
      name,
      blocks: [{ at, values }],
      names: Object.entries<string>(names).map(([name, range]) => ({ name, range })),
    });
  const values = async (reference: string) => (await workbook.read(reference)).values;

  it("reads the selection back exactly, with blanks as empty text", async () => {
    await add("Plain");
    await host.select("Plain", "A1:C3");
    expect(await workbook.selection()).toBe("Plain!A1:C3");
    expect(await workbook.read(" =plain!$a$1:c3 ")).toMatchObject({
      values: TABLE.map((row) => [...row, ""]),
      formula: "Plain!$A$1:$C$3",
      cells: { sheet: "Plain", area: { row: 0, column: 0, rows: 3, columns: 3 } },
    });
  });

  it("adds a table and a name for a spill, renames both if taken, and goes to a cell", async () => {
    const plan = {
      name: "Listed",
      blocks: [
        { at: "A2", values: TABLE },
        { at: "E1", values: [[{ formula: "=LIFE.MORTALITY(listed[#All])" }]] },
      ],
      tables: [{ name: "listed", range: "A2:B4" }],
      names: [{ name: "spilt", range: "E1#" }],
    };
    await workbook.addSheet(plan);
    expect((await workbook.addSheet(plan)).names).toEqual({ listed: "listed_2", spilt: "spilt_2" });
    expect(await workbook.read("listed_2")).toMatchObject({ values: TABLE, formula: "listed_2[#All]" });
    expect(await workbook.names()).toEqual(expect.arrayContaining(["listed", "spilt_2"]));
    await workbook.show("Plain!B2");
    expect(await workbook.selection()).toBe("Plain!B2");
    await workbook.show("'Listed 2'!E1");
    expect((await workbook.activeCell()).formula).toBe("=LIFE.MORTALITY(listed_2[#All])");
  });

  it("trims whole columns and rows to the cells in use, whatever is formatted or lies beside them", async () => {
    await workbook.addSheet({
      name: "Columns",
      blocks: [
        { at: "B3", values: TABLE },
        { at: "E40", values: [["a note"]] },
      ],
      formats: [{ range: "B3:C30", style: "input" }],
    });
    await host.select("Columns", "B:C");
    expect(await workbook.selection()).toBe("Columns!B:C");
    expect(await workbook.read("Columns!B:C")).toMatchObject({ values: TABLE, formula: "Columns!$B$3:$C$5" });
    expect(await workbook.read("Columns!3:4")).toMatchObject({
      values: TABLE.slice(0, 2),
      formula: "Columns!$B$3:$C$4",
    });
    await expect(workbook.read("Columns!G:H")).rejects.toMatchObject(refusal(/G:H is empty/));
  });

  it("refuses several areas", async () => {
    await add("Areas");
    await host.select("Areas", "A1:A3", "C1:C3");
    await expect(workbook.selection()).rejects.toMatchObject(refusal(/several separate areas/));
    await expect(workbook.read("Areas!A1:A3,Areas!C1:C3")).rejects.toMatchObject(refusal(/several separate areas/));
  });

  it("refuses the user's requests while a cell is being edited, but finishes a read", async () => {
    await add("Edited");
    await host.startEditing();
    const reading = values("Edited!A1:B3");
    for (const request of [() => workbook.selection(), () => workbook.activeCell(), () => add("Too soon")]) {
      await expect(request()).rejects.toMatchObject(refusal(/being edited; press Enter or Esc/));
    }
    await host.finishEditing();
    expect(await reading).toEqual(TABLE);
    await expect(workbook.read("'Too soon'!A1")).rejects.toMatchObject(refusal(/no sheet "Too soon"/));
  });

  it("numbers a sheet or range name that is taken, leaving the first alone, and formulas follow", async () => {
    expect(await add("Taken", [[1]], { rate: "A1" })).toEqual({ name: "Taken", names: { rate: "rate" } });
    const second = await add("TAKEN", [[2, { formula: '=Rate&" rate"' }]], { Rate: "A1" });
    expect(second).toEqual({ name: "TAKEN 2", names: { Rate: "Rate_2" } });
    expect([await values("rate"), await values("rate_2")]).toEqual([[[1]], [[2]]]);
    expect((await workbook.activeCell()).sheet).toBe("TAKEN 2");
    await host.select("TAKEN 2", "B1");
    expect(await workbook.activeCell()).toMatchObject({ address: "B1", formula: '=Rate_2&" rate"' });
  });

  it.each([
    [`Anne's "best" estimate, v2!`, `'Anne''s "best" estimate, v2!'`, "quoted"],
    ["Q1", "'Q1'", "like_a_cell"],
  ])("handles a sheet named %s", async (name, written, range) => {
    expect((await add(name, TABLE, { [range]: "A1:B3" })).name).toBe(name);
    await host.select(name, "A1:B3");
    expect(await workbook.selection()).toBe(`${written}!A1:B3`);
    expect(await workbook.read(`${written}!A1:B3`)).toMatchObject({ values: TABLE, formula: `${written}!$A$1:$B$3` });
    expect(await workbook.read(range)).toMatchObject({ values: TABLE, formula: range });
  });

  it("mends a sheet name that Excel would not take", async () => {
    const wanted = "'Hedge: 2024/25 [final]? and a very long ending'";
    expect((await add(wanted)).name).toBe("Hedge 2024 25 final and a very");
    expect((await add(wanted)).name).toBe("Hedge 2024 25 final and a ver 2");
    expect((await add("history")).name).toBe("history 2");
  });

  it("says so when a range has been deleted", async () => {
    await add("Doomed", TABLE, { doomed_table: "A1:B3" });
    expect(await workbook.names()).toContain("doomed_table");
    await host.deleteSheet("Doomed");
    await expect(workbook.read("Doomed!A1:B3")).rejects.toMatchObject(refusal(/no sheet "Doomed".*deleted/));
    await expect(workbook.read("doomed_table")).rejects.toMatchObject(refusal(/doomed_table have been deleted/));
    expect(await workbook.names()).not.toContain("doomed_table");
  });

  it("says so when a name's rows have been deleted, and does not read those that moved up", async () => {
    await add("Shortened", [...TABLE, ...TABLE], { top_rows: "A1:B3" });
    await host.deleteNamedRows("Shortened", 3, "top_rows");
    await expect(workbook.read("top_rows")).rejects.toMatchObject(refusal(/top_rows have been deleted/));
  });

  it("keeps labels as text, whatever they look like", async () => {
    const labels = ["=1+1", "+1", "-x", "@a", "1-4", "007", "5%", "TRUE", "#N/A", "'quoted'", "<b>x</b>", " a\nb "];
    await add("Labels", [[...labels, true, 0]]);
    expect(await values("Labels!A1:N1")).toEqual([[...labels, true, 0]]);
    await host.select("Labels", "A1");
    expect(await workbook.activeCell()).toEqual({ sheet: "Labels", address: "A1", formula: null, value: "=1+1" });
  });

  it("tells an error from text", async () => {
    await add("Errors", [["#N/A"]]);
    await host.enter("Errors!B1", "#N/A");
    expect(await values("Errors!A1:B1")).toEqual([["#N/A", { error: "#N/A" }]]);
  });

  it("reads a spill to the last digit, and knows where its cells come from", async () => {
    await add("Spill", [[1]]);
    await host.spillThirds("Spill!C2");
    expect(await workbook.read("Spill!C2#")).toMatchObject({ values: THIRDS, formula: "Spill!$C$2#" });
    expect(await values("Spill!D:D")).toEqual([[2 / 3], [4 / 3]]);
    await host.select("Spill", "D3");
    const spilledFrom = { address: "C2", formula: "=SEQUENCE(2,2)/3" };
    expect(await workbook.activeCell()).toEqual({
      sheet: "Spill",
      address: "D3",
      formula: null,
      value: 4 / 3,
      spilledFrom,
    });
    const { cells } = await workbook.read("Spill!D2:D3");
    expect(await workbook.activeCell(cells)).toMatchObject({ address: "D2", value: 2 / 3, spilledFrom });
    await expect(workbook.read("Spill!A1#")).rejects.toMatchObject(refusal(/Nothing spills from Spill!A1/));
  });

  it("reads a large block in chunks, reporting progress", async () => {
    const block = Array.from({ length: 30_000 }, (_, row) => [row, row / 7, `policy ${row}`, row % 2 === 0]);
    await add("Large", block, {}, "B2");
    const shares: number[] = [];
    const contents = await workbook.read("Large!B:E", (share) => shares.push(share));
    expect(JSON.stringify({ ...contents, cells: undefined })).toBe(
      JSON.stringify({ values: block, formula: "Large!$B$2:$E$30001" }),
    );
    expect(shares).toEqual([12_500 / 30_000, 25_000 / 30_000, 1]);
  });

  it.each([
    ["A1:B3", /which sheet.*Sheet1!A1:B3/],
    ["no_such_name", /no range or table named no_such_name/],
    ["Plain!A0:B3", /is not a range/],
    ["Plain!A1:B3#", /is not a range/],
    ["Plain!A1:A1048577", /is not a range/],
    ["#REF!A1", /deleted/],
    ["", /is not a range/],
  ])("refuses the reference %j in a sentence", async (reference, sentence) => {
    await expect(workbook.read(reference)).rejects.toMatchObject(refusal(sentence));
  });

  it("calls back after an edit", async () => {
    await add("Watched");
    let stop: () => void;
    const changed = new Promise<void>((resolve) => (stop = workbook.onChange(resolve)));
    expect(await values("Watched!B2")).toEqual([[TABLE[1][1]]]);
    await host.enter("Watched!B2", 0.5);
    await changed;
    stop();
    expect(await values("Watched!B2")).toEqual([[0.5]]);
  });

  it("keeps settings as JSON, each under its own key", async () => {
    const hedge = { version: 1, name: '=1+1 "a" <b>', ages: [65, 25.5], held: null };
    expect(await workbook.setting("contract")).toBeNull();
    await workbook.saveSetting("contract", hedge);
    await workbook.saveSetting("other", 0);
    expect([await workbook.setting("contract"), await workbook.setting("other")]).toEqual([hedge, 0]);
  });
});
