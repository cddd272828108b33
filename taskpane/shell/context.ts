import { createContext } from "react";
import type { Workbook } from "../workbook/workbook";
import type { TabName } from "./tabs";
import type { ThemeName } from "./theme";

export const WorkbookContext = createContext<Workbook | null>(null);

export const ThemeContext = createContext<ThemeName>("light");

export const ShowTabContext = createContext<(tab: TabName) => void>(() => {});

/** Whether the enclosing tab is the one on show. A hidden tab keeps its state but leaves the workbook alone. */
export const ShownContext = createContext(true);
