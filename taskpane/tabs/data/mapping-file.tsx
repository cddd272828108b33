import { type ReactElement, useContext, useEffect, useMemo } from "react";
import type { Grid } from "../../../src/tables/cells/grid";
import { readMapping } from "../../../src/tables/extracts/mapping";
import { Note } from "../../components";
import { SharedContext } from "./sources";

/** A mapping that came as a file, which the extracts beside it may use. */
export function MappingFile({ name, grid }: { name: string; grid: Grid }): ReactElement {
  const { declare } = useContext(SharedContext);
  const rows = useMemo(() => readMapping(grid), [grid]);
  useEffect(() => declare({ from: name, rows }), [declare, name, rows]);
  return <Note>A mapping of {rows.length} rows. An extract with the same headings starts from it.</Note>;
}
