import { type ReactElement, useContext } from "react";
import { Note } from "../components/layout";
import { Notice } from "../components/notice";
import { CaveatsContext, sentencesOf } from "./context";

/** Says which named blocks and bases gave the answer, and every doubt about it. */
export function BesideAnswer(): ReactElement {
  const { doubts, inUse } = useContext(CaveatsContext);
  const sentences = sentencesOf(doubts);
  return (
    <>
      {inUse.length > 0 && <Note>For {inUse.join("; ")}.</Note>}
      {!doubts && (
        <div aria-busy>
          <Note>Checking the inputs…</Note>
        </div>
      )}
      {sentences.length > 0 && (
        <Notice intent="warning">
          <b>Check before you rely on this</b>
          <ul aria-label="Warnings" style={{ margin: "4px 0 0", paddingLeft: 16, display: "grid", gap: 4 }}>
            {sentences.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
