import { isRecord } from "./stored-settings";

const same = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

type NamedSetting = Record<string, unknown> & { name: string };

function isNamedList(value: unknown): value is NamedSetting[] {
  return Array.isArray(value) && value.every((item) => isRecord(item) && typeof item.name === "string");
}

/** Their list, with the entries that I have added, changed or removed. An entry is never a mixture of two. */
function mergeLists(base: NamedSetting[], mine: NamedSetting[], theirs: NamedSetting[]): NamedSetting[] {
  const find = (list: NamedSetting[], { name }: NamedSetting): NamedSetting | undefined =>
    list.find((other) => other.name === name);
  const isUntouched = (entry: NamedSetting): boolean => same(find(base, entry), find(mine, entry));
  return [...theirs.filter(isUntouched), ...mine.filter((entry) => !isUntouched(entry))];
}

/** What a co-author has saved, with the changes that I have made since `base`. Where we changed the same thing, mine stands. */
export function mergeSettings(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (same(base, theirs)) return mine;
  if (same(base, mine)) return theirs === undefined ? mine : theirs;
  if (isNamedList(base) && isNamedList(mine) && isNamedList(theirs)) return mergeLists(base, mine, theirs);
  if (!isRecord(base) || !isRecord(mine) || !isRecord(theirs)) return mine;
  const keys = Object.keys({ ...mine, ...theirs });
  return Object.fromEntries(keys.map((key) => [key, mergeSettings(base[key], mine[key], theirs[key])]));
}
