import { createRoot } from "react-dom/client";
import { Pane, type PaneState } from "./shell/pane";
import type { ThemeName } from "./shell/theme";
import type { Workbook } from "./workbook/workbook";

/** A pane on a page. */
export interface MountedPane {
  /** Keeps everything that the user has entered. */
  update(changes: Partial<PaneState>): void;
  unmount(): void;
}

/** Shows the task pane in an element, which it fills and scrolls within. */
export function mountPane(element: HTMLElement, workbook: Workbook, theme: ThemeName): MountedPane {
  const root = createRoot(element);
  const state: PaneState = { theme, shown: true };
  const update: MountedPane["update"] = (changes) =>
    root.render(<Pane workbook={workbook} {...Object.assign(state, changes)} />);
  update({});
  return { update, unmount: () => root.unmount() };
}
