import { useContext, useState } from "react";
import { howRead, toHeld, toLocal } from "../separators";
import { SeparatorsContext } from "../shell/context";

interface LocalText {
  /** What the field shows. */
  readonly text: string;
  /** Says how the text was read, if it could be read in two ways. */
  readonly note?: string;
  /** Takes what the user typed, and gives it as the pane holds it. */
  readonly type: (text: string) => string;
}

interface LocalTextOptions {
  readonly isList?: boolean;
  /** Whether other held text means the same as the field's. */
  readonly isSame?: (held: string) => boolean;
}

/**
 * The text of any field that may hold a number, in Excel's separators. The user's own spelling stays for as long as it
 * means `held`; a value set from elsewhere replaces it.
 */
export function useLocalText(
  held: string,
  { isList, isSame = (other) => other === held }: LocalTextOptions = {},
): LocalText {
  const separators = useContext(SeparatorsContext);
  const [typed, setTyped] = useState<string | null>(null);
  const isOwn = typed !== null && isSame(toHeld(typed, separators, isList));
  return {
    text: isOwn ? typed : toLocal(held, separators, isList),
    note: isOwn ? howRead(typed, separators, isList) : undefined,
    type(text) {
      setTyped(text);
      return toHeld(text, separators, isList);
    },
  };
}
