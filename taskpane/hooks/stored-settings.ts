/** Settings as the workbook holds them. */
interface StoredSettings {
  readonly version: number;
  readonly value: unknown;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a newer release wrote these settings, in a form that this one must neither trust nor overwrite. */
export function isNewer(stored: unknown, version: number): boolean {
  return isRecord(stored) && typeof stored.version === "number" && stored.version > version;
}

/** The saved settings if they are of this version, else the defaults. Entries that they lack come from `earlier` first. */
export function restore<Settings extends object>(
  stored: unknown,
  version: number,
  defaults: Settings,
  earlier: Partial<Settings> = {},
): Settings {
  const saved = isRecord(stored) && stored.version === version ? stored.value : null;
  return isRecord(saved) ? withDefaults(saved, { ...defaults, ...earlier }) : defaults;
}

/** Takes from saved data each entry that has the type of its default. A number and null may stand for each other. */
export function withDefaults<Settings extends object>(saved: unknown, defaults: Settings): Settings {
  if (!isRecord(saved)) return defaults;
  const kind = (value: unknown): string => (value === null ? "number" : Array.isArray(value) ? "array" : typeof value);
  const entries = Object.entries(defaults).map(([key, fallback]) => {
    if (kind(saved[key]) !== kind(fallback)) return [key, fallback];
    return [key, saved[key]];
  });
  return Object.fromEntries(entries) as Settings;
}

/** Settings as plain JSON. A mistyped number is left out, since JSON would turn it into null: "left blank". */
export function store(settings: object, version: number): StoredSettings {
  const json = JSON.stringify(settings, (_, value: unknown) => (Number.isNaN(value) ? undefined : value));
  return { version, value: JSON.parse(json) };
}
