import { useCallback, useEffect, useRef, useState } from "react";
import { sentenceOf } from "../sentence";
import { isNewer, restore, store } from "./stored-settings";
import { useWorkbook } from "./use-workbook";

const NEWER =
  "A newer version of Life Dynamics saved this workbook's set-up. It is left as it is, and changes here are not saved.";

const SAVE_PAUSE_MILLISECONDS = 300;

export interface SettingsStatus {
  readonly loaded: boolean;
  /** Why the settings are not being saved. */
  readonly problem?: string;
}

/** New entries, or a way to make them from the latest settings, for changes that come several at once. */
type Changes<Settings> = Partial<Settings> | ((now: Settings) => Partial<Settings>);

/**
 * State that is saved in the workbook and travels with it. Raise `version` when an entry changes its meaning; adding
 * one needs no new version. `defaults` is read once.
 */
export function useSettings<Settings extends object>(
  key: string,
  version: number,
  defaults: Settings,
): [settings: Settings, update: (changes: Changes<Settings>) => void, status: SettingsStatus] {
  const workbook = useWorkbook();
  const initial = useRef(defaults).current;
  const [saved, setSaved] = useState<Settings | null>(null);
  const [changes, setChanges] = useState<Partial<Settings> | null>(null);
  const [readProblem, setReadProblem] = useState<string>();
  const [saveProblem, setSaveProblem] = useState<string>();

  useEffect(() => {
    workbook.setting(key).then(
      (stored) => {
        if (isNewer(stored, version)) setReadProblem(NEWER);
        setSaved(restore(stored, version, initial));
      },
      (error) => {
        setReadProblem(sentenceOf(error));
        setSaved(initial);
      },
    );
  }, [workbook, key, version, initial]);

  useEffect(() => {
    if (!saved || !changes || readProblem) return;
    const timer = setTimeout(() => {
      workbook.saveSetting(key, store({ ...saved, ...changes }, version)).then(
        () => setSaveProblem(undefined),
        (error) => setSaveProblem(sentenceOf(error)),
      );
    }, SAVE_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [workbook, key, version, saved, changes, readProblem]);

  const update = useCallback(
    (more: Changes<Settings>) =>
      setChanges((before) => ({
        ...before,
        ...(typeof more === "function" ? more({ ...(saved ?? initial), ...before }) : more),
      })),
    [saved, initial],
  );
  const status = { loaded: saved !== null, problem: readProblem ?? saveProblem };
  return [{ ...(saved ?? initial), ...changes }, update, status];
}
