import type { ReactElement } from "react";
import { Notice } from "./notice";

/** Warnings that belong to one figure, and not to the whole tab. */
export function Warnings({ of: sentences = [] }: { of?: readonly string[] }): ReactElement {
  return (
    <>
      {sentences.map((sentence) => (
        <Notice key={sentence} intent="warning">
          {sentence}
        </Notice>
      ))}
    </>
  );
}
