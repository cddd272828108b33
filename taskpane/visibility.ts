// A shared runtime runs the pane's page for the functions' sake, even if the pane is closed or was never opened.

/**
 * Calls back at once and then whenever the pane is shown or hidden. `mode` is how Office says that it started.
 * Whatever Office has said, a pane that the user points at or types in is on show.
 */
export function onVisibility(mode: string | undefined, listener: (shown: boolean) => void): void {
  let isOpen = mode !== "Hidden";
  let last: boolean | undefined;
  function update(open = isOpen): void {
    isOpen = open;
    const shown = isOpen && !document.hidden;
    if (shown !== last) listener((last = shown));
  }
  document.addEventListener("visibilitychange", () => update());
  for (const event of ["pointermove", "pointerdown", "keydown"]) addEventListener(event, () => update(true));
  // Without Office's word that it has opened, a closed pane would stay asleep.
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => update(visibilityMode !== Office.VisibilityMode.hidden))
    .catch(() => update(true));
  update();
}
