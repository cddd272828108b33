import { useContext, useEffect, useState, type ReactElement } from "react";
import { Note, Page } from "../../components";
import { ShownContext } from "../../shell/context";
import { FileContents } from "./file-contents";
import { FileDrop } from "./file-drop";

export default function ImportTab(): ReactElement {
  // The count tells a file from the same one chosen again after it was mended.
  const [chosen, setChosen] = useState<{ file: File; count: number }>();
  const choose = (file: File): void => setChosen((before) => ({ file, count: (before?.count ?? 0) + 1 }));
  const shown = useContext(ShownContext);

  // A file that misses the drop zone would otherwise replace the whole page.
  useEffect(() => {
    function drag(event: DragEvent): void {
      if (!shown || event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop" && event.dataTransfer.files[0]) choose(event.dataTransfer.files[0]);
    }
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const) window.addEventListener(type, drag, { signal: listening.signal });
    return () => listening.abort();
  }, [shown]);

  return (
    <Page title="Import" intro="Turn a published file, or your own, into a named range that the functions accept.">
      <FileDrop what="a file" file={chosen?.file} onFile={choose}>
        Drop a CSV, text, XML or .xlsx file here. It stays on this computer.
      </FileDrop>
      {chosen ? (
        <FileContents key={chosen.count} file={chosen.file} />
      ) : (
        <>
          <Note>
            <b>Mortality:</b> the Human Mortality Database and its cause-of-death series, Society of Actuaries tables
            and improvement scales, and national life tables.
          </Note>
          <Note>
            <b>Interest:</b> EIOPA, Bank of England and US Treasury curves, and histories of one rate.
          </Note>
          <Note>
            <b>Your own:</b> rates by age or term, and policies.
          </Note>
        </>
      )}
    </Page>
  );
}
