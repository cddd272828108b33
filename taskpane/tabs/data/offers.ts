import { createContext, useContext, useEffect, useRef } from "react";
import type { LifeCaller } from "../../hooks";

/** What one file or range has to insert, for the tab's one Insert button. */
export interface Offer {
  /** Why it cannot be inserted yet, in a few words; undefined once it can. */
  readonly needs?: string;
  /** Inserts it, and says what was added. */
  readonly insert: (life: LifeCaller) => Promise<string>;
}

/** Where the enclosing file or range makes its offer, or withdraws it with null. */
export const OfferContext = createContext<(offer: Offer | null) => void>(() => {});

/** Offers something for insertion, for as long as the component is shown. Null offers nothing. */
export function useOffer(offer: Offer | null): void {
  const make = useContext(OfferContext);
  const latest = useRef(offer);
  useEffect(() => void (latest.current = offer));
  const [isMade, needs] = [offer !== null, offer?.needs];
  useEffect(() => {
    if (!isMade) return;
    make({ needs, insert: (life) => latest.current!.insert(life) });
    return () => make(null);
  }, [make, isMade, needs]);
}

/** An offer that is only waiting for something. */
export function waitingFor(needs: string): Offer {
  return { needs, insert: () => Promise.reject(new Error(`Nothing can be inserted: ${needs}.`)) };
}
