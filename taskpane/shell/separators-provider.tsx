import { type ReactElement, type ReactNode, useContext, useEffect, useState } from "react";
import { useWorkbook } from "../hooks/use-workbook";
import { browserSeparators } from "../separators";
import { SeparatorsContext, ShownContext } from "./context";

/** Gives every field the workbook's separators. Excel announces no change to them, so a return to the pane counts. */
export function SeparatorsProvider({ children }: { children: ReactNode }): ReactElement {
  const workbook = useWorkbook();
  const shown = useContext(ShownContext);
  const [separators, setSeparators] = useState(browserSeparators);
  useEffect(() => {
    if (!shown) return;
    const ask = (): void => void workbook.separators().then(setSeparators, () => {});
    ask();
    addEventListener("focus", ask);
    return () => removeEventListener("focus", ask);
  }, [workbook, shown]);
  return <SeparatorsContext.Provider value={separators}>{children}</SeparatorsContext.Provider>;
}
