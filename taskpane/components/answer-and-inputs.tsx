import { type ReactElement, type ReactNode, useContext, useEffect, useRef, useState } from "react";
import type { Calculation } from "../hooks/use-calculation";
import { ShownContext } from "../shell/context";

interface AnswerAndInputsProps {
  readonly of: Calculation<unknown>;
  /** The calculation's Outcome. */
  readonly answer: ReactNode;
  /** Other ways to begin, which stand on top until the answer does. */
  readonly offer?: ReactNode;
  /** The inputs. */
  readonly children: ReactNode;
}

/** Inputs first, until there is an answer. That moves to the top only when the user is not at work in the inputs. */
export function AnswerAndInputs({ of: { status }, answer, offer, children }: AnswerAndInputsProps): ReactElement {
  const shown = useContext(ShownContext);
  const marker = useRef<HTMLSpanElement>(null);
  const [leads, setLeads] = useState(false);
  const hasAnswer = status === "done";

  useEffect(() => {
    const panel = marker.current?.closest<HTMLElement>("[role=tabpanel]");
    if (leads || !hasAnswer || !panel) return;
    const lead = (): void => {
      setLeads(true);
      panel.scrollTo({ top: 0 });
    };
    const isInside = (element: unknown): boolean => element instanceof Node && panel.contains(element);
    const active = document.activeElement;
    if (!shown || !isInside(active) || !active?.matches("input, select, fieldset button")) return lead();
    // Focus goes nowhere at a press on plain text, and when the user turns to the sheet to select a range.
    const onLeave = ({ relatedTarget }: FocusEvent): void => void (relatedTarget && !isInside(relatedTarget) && lead());
    panel.addEventListener("focusout", onLeave);
    return () => panel.removeEventListener("focusout", onLeave);
  }, [leads, hasAnswer, shown]);

  return (
    <>
      <span ref={marker} hidden />
      {leads ? answer : offer}
      {children}
      {!leads && answer}
    </>
  );
}
