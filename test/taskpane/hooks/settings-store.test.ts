import { SettingsStore } from "../../../taskpane/hooks/settings-store";

const DEFAULTS = { current: { age: 65, interest: "4%" }, saved: [] as { name: string; age: number }[] };

/** Two panes on one workbook. */
async function coauthors(value = DEFAULTS) {
  const book = { stored: { version: 1, value } };
  const workbook = { setting: async () => book.stored, saveSetting: async (_, stored) => void (book.stored = stored) };
  const [mine, theirs] = [1, 2].map(() => new SettingsStore(workbook, "hedge", 1, DEFAULTS));
  await Promise.all([mine.load(), theirs.load()]);
  return { book, mine, theirs };
}

test("each keeps the other's fields and named entries, through any number of saves", async () => {
  const [old, one, other] = ["old", "one", "other"].map((name) => ({ name, age: 60 }));
  const { book, mine, theirs } = await coauthors({ ...DEFAULTS, saved: [old] });
  await theirs.save({ current: { age: 65, interest: "5%" }, saved: [other] });
  expect(theirs.isShared).toBe(false);
  for (const age of [70, 71]) {
    await mine.save({ current: { age, interest: "4%" }, saved: [old, one] });
    expect(book.stored.value).toEqual({ current: { age, interest: "5%" }, saved: [other, one] });
  }
  expect(mine.isShared).toBe(true);
});

test("the later of two changes to one field stands", async () => {
  const { book, mine, theirs } = await coauthors();
  await theirs.save({ ...DEFAULTS, current: { age: 60, interest: "4%" } });
  await mine.save({ ...DEFAULTS, current: { age: 70, interest: "4%" } });
  expect(book.stored.value.current.age).toBe(70);
});

test("settings that a newer release has saved meanwhile are left alone", async () => {
  const { book, mine } = await coauthors();
  const newer = (book.stored = { version: 2, value: DEFAULTS });
  await expect(mine.save(DEFAULTS)).rejects.toThrow(/newer version/);
  expect(book.stored).toBe(newer);
});
