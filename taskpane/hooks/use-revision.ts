import { useContext, useEffect, useState } from "react";
import { ShownContext } from "../shell/context";
import { useWorkbook } from "./use-workbook";

/** A number that rises after cells or sheets change. In a hidden tab or pane it waits until that is shown again. */
export function useRevision(): number {
  const workbook = useWorkbook();
  const shown = useContext(ShownContext);
  const [latest, setLatest] = useState(0);
  const [seen, setSeen] = useState(0);
  useEffect(() => workbook.onChange(() => setLatest((count) => count + 1)), [workbook]);
  if (shown && seen !== latest) setSeen(latest);
  return seen;
}
