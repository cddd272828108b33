import { useEffect, useRef, useState } from "react";
import { lifeUntil, type LifeCaller } from "../engine/life";
import { sentenceOf } from "../sentence";
import { fingerprint } from "./fingerprint";
import { forecaster } from "./forecast";

type Ending<Value> =
  | { readonly status: "done"; readonly value: Value; readonly checking?: boolean }
  | { readonly status: "refused"; readonly problem: string }
  | { readonly status: "cancelled" }
  /** It would take about so many seconds, and waits to be told to `retry`. */
  | { readonly status: "long"; readonly seconds: number };

/** Where a calculation stands. It is "waiting" while an input is missing or cannot be read. */
export type Calculation<Value> = (
  Ending<Value> | { readonly status: "waiting" } | { readonly status: "running"; readonly progress?: number }
) & {
  /** The answer for the present inputs, and never for earlier ones. */
  readonly value?: Value;
  readonly cancel: () => void;
  readonly retry: () => void;
};

/**
 * Runs `work` in the worker once its inputs are ready, and again whenever they change. `inputs` lists everything that
 * `work` uses: range fields, numbers, text, and arrays or objects of them. Null means "not yet". Work that `asks` is
 * tried for a moment, and stops to ask if it would be long.
 */
export function useCalculation<Value>(
  inputs: readonly unknown[] | null,
  work: (life: LifeCaller) => Promise<Value>,
  { asks = false } = {},
): Calculation<Value> {
  const { key: inputKey, ranges, invalid } = fingerprint(inputs);
  const missing = ranges.some(({ status, optional }) => status === "failed" || (status === "empty" && !optional));
  const waiting = inputs === null || invalid || missing;
  const ready = !waiting && ranges.every(({ status }) => status !== "reading");
  const [attempt, setAttempt] = useState(0);
  const key = ready ? `${attempt} ${inputKey}` : null;

  const [state, setState] = useState<{ key: string; ending?: Ending<Value>; progress?: number } | null>(null);
  const controller = useRef<AbortController>();
  /** The inputs that the user has asked to be run, however long it takes. */
  const agreed = useRef<string>();
  const latestWork = useRef({ work, asks: false });
  useEffect(() => void (latestWork.current = { work, asks: asks && agreed.current !== inputKey }));

  useEffect(() => {
    if (key === null) return;
    const running = (controller.current = new AbortController());
    const { signal } = running;
    const end = (ending: Ending<Value>): void => {
      if (!signal.aborted) setState({ key, ending });
      // Calls that a refusal left behind are no longer wanted.
      running.abort();
    };
    const [began, forecast] = [performance.now(), latestWork.current.asks ? forecaster() : undefined];
    const life = lifeUntil(signal, (progress) => {
      const seconds = forecast?.(progress, performance.now() - began);
      if (seconds) end({ status: "long", seconds });
      else setState({ key, progress });
    });
    const start = async (): Promise<Value> => latestWork.current.work(life);
    setState({ key });
    start().then(
      (value) => end({ status: "done", value }),
      (error) => end({ status: "refused", problem: sentenceOf(error) }),
    );
    return () => running.abort();
  }, [key]);

  const actions = {
    cancel: (): void => {
      controller.current?.abort();
      if (key !== null) setState({ key, ending: { status: "cancelled" } });
    },
    retry: (): void => {
      agreed.current = inputKey;
      setAttempt(attempt + 1);
    },
  };
  if (waiting) return { status: "waiting", ...actions };
  const current = state?.key === key ? state : null;
  if (!current?.ending) return { status: "running", progress: current?.progress, ...actions };
  if (current.ending.status !== "done") return { ...current.ending, ...actions };
  return { ...current.ending, checking: ranges.some((range) => range.checking), ...actions };
}
