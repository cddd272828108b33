import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { sentenceOf } from "../sentence";
import { SettingsStore } from "./settings-store";
import { useWorkbook } from "./use-workbook";

const SHARED =
  "A co-author has changed this set-up too. Their changes are saved beside yours, and show when you reopen the workbook.";

const SAVE_PAUSE_MILLISECONDS = 300;

export interface SettingsStatus {
  readonly loaded: boolean;
  /** Why the settings are not being saved as they stand here. */
  readonly problem?: string;
}

/** New entries, or a way to make them from the latest settings, for changes that come several at once. */
type SettingsChanges<Settings> = Partial<Settings> | ((now: Settings) => Partial<Settings>);

/**
 * State that is saved in the workbook and travels with it. Raise `version` when an entry changes its meaning; adding
 * one needs no new version. Where its default would change what older settings mean, `earlier` has the entry that
 * they get instead. Both are read once.
 */
export function useSettings<Settings extends object>(
  key: string,
  version: number,
  defaults: Settings,
  earlier?: Partial<Settings>,
): [settings: Settings, update: (changes: SettingsChanges<Settings>) => void, status: SettingsStatus] {
  const workbook = useWorkbook();
  const [initial, implied] = useRef([defaults, earlier] as const).current;
  const store = useMemo(
    () => new SettingsStore(workbook, key, version, initial, implied),
    [workbook, key, version, initial, implied],
  );
  const [saved, setSaved] = useState<Settings | null>(null);
  const [changes, setChanges] = useState<Partial<Settings> | null>(null);
  const [readProblem, setReadProblem] = useState<string>();
  const [saveProblem, setSaveProblem] = useState<string>();

  useEffect(() => {
    store.load().then(setSaved, (error) => {
      setReadProblem(sentenceOf(error));
      setSaved(store.defaults);
    });
  }, [store]);

  useEffect(() => {
    if (!saved || !changes || readProblem) return;
    const timer = setTimeout(() => {
      store.save({ ...saved, ...changes }).then(
        () => setSaveProblem(store.isShared ? SHARED : undefined),
        (error) => setSaveProblem(sentenceOf(error)),
      );
    }, SAVE_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [store, saved, changes, readProblem]);

  const update = useCallback(
    (more: SettingsChanges<Settings>) =>
      setChanges((before) => ({
        ...before,
        ...(typeof more === "function" ? more({ ...(saved ?? initial), ...before }) : more),
      })),
    [saved, initial],
  );
  const status = { loaded: saved !== null, problem: readProblem ?? saveProblem };
  return [{ ...(saved ?? initial), ...changes }, update, status];
}
