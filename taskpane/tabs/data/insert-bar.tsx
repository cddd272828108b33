import type { ReactElement } from "react";
import { ActionButton, Actions } from "../../components";
import { BottomBar } from "../../components/status-bar";
import type { LifeCaller } from "../../hooks";

interface InsertBarProps {
  readonly pending: readonly { readonly name: string; readonly needs?: string }[];
  readonly onInsert: (life: LifeCaller) => Promise<void>;
}

/** The one button that inserts whatever is ready, with what the rest are waiting for. */
export function InsertBar({ pending, onInsert }: InsertBarProps): ReactElement {
  const waiting = pending.filter(({ needs }) => needs);
  const ready = pending.length - waiting.length;
  const label =
    pending.length === 1 ? "Insert" : waiting.length === 0 ? "Insert all" : `Insert ${ready} of ${pending.length}`;
  return (
    <BottomBar>
      {waiting.map(({ name, needs }) => (
        <div key={name} role="status">
          <b>{name}</b>: {needs}
        </div>
      ))}
      <Actions>
        <ActionButton primary label={label} disabled={ready === 0} action={onInsert} />
      </Actions>
    </BottomBar>
  );
}
