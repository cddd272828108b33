import { useContext } from "react";
import { ShowTabContext } from "../shell/context";
import type { TabName } from "../shell/tabs";

/** The way to go to another tab. */
export function useShowTab(): (tab: TabName) => void {
  return useContext(ShowTabContext);
}
