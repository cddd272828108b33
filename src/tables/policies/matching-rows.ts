import type { Grid } from "../cells/grid";

// Past this many clashes a row is taken as new. That is never wrong, and keeps the time linear whatever the cells.
export const MOST_PROBES = 16;

// A larger table would fall out of the processor's cache. Rows met after it is full are valued one by one.
export const MOST_GROUPS = 2 ** 16;

const NINE = "9".charCodeAt(0);

/** Finds rows with the same cells in some columns, without making a key for each row. */
export class MatchingRows {
  /** For each slot of a hash table: the hash, and one more than the index of the first row that had it. */
  private slots = new Int32Array(512);
  private taken = 0;

  constructor(
    private readonly grid: Grid,
    private readonly columns: readonly number[],
  ) {}

  /** The index of the first row met that matches this one, which may be itself. */
  firstLike(index: number): number {
    const { grid, slots, columns } = this;
    const cells = grid[index];
    let hash = 0;
    for (let at = 0; at < columns.length; at++) {
      const cell = cells[columns[at]];
      const code = typeof cell === "number" ? (cell * 1_048_573) | 0 : typeof cell === "string" ? codeOf(cell) : 0;
      hash = Math.imul(hash ^ code, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = ((hash + probe) << 1) & (slots.length - 1);
      const first = slots[slot + 1] - 1;
      if (first < 0) break;
      if (slots[slot] !== hash) continue;
      const others = grid[first];
      let same = 0;
      while (same < columns.length && isSame(cells[columns[same]], others[columns[same]])) same++;
      if (same === columns.length) return first;
    }
    if (this.taken < MOST_GROUPS) this.remember(hash, index);
    return index;
  }

  private remember(hash: number, index: number): void {
    if (++this.taken * 4 > this.slots.length) this.grow();
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = ((hash + probe) << 1) & (this.slots.length - 1);
      if (this.slots[slot + 1] !== 0) continue;
      this.slots[slot] = hash;
      this.slots[slot + 1] = index + 1;
      return;
    }
  }

  private grow(): void {
    const full = this.slots;
    this.slots = new Int32Array(full.length * 4);
    this.taken = 1;
    for (let slot = 0; slot < full.length; slot += 2)
      if (full[slot + 1] !== 0) this.remember(full[slot], full[slot + 1] - 1);
  }
}

/** The same as ===, but each comparison sees one type, which makes it quick. */
function isSame(cell: unknown, other: unknown): boolean {
  if (typeof cell === "number") return typeof other === "number" && cell === other;
  return typeof cell === "string" && typeof other === "string" ? cell === other : cell === other;
}

/** The length and last letter tell most words apart; numbers typed as text need every digit. */
function codeOf(text: string): number {
  let code = text.length;
  for (let at = text.length - 1; at >= 0; at--) {
    const letter = text.charCodeAt(at);
    code = (code * 31 + letter) | 0;
    if (letter > NINE) break;
  }
  return code;
}
