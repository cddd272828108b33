import { proxy, wrap, type Remote } from "comlink";
import type { Grid, ResultCell } from "../../src/tables/cells/grid";
import { Refusal } from "../../src/core/refusal";
import type { SentArgument, EngineService } from "./worker";

// Cloning this many cells for the worker takes a few milliseconds, so the page keeps painting between chunks.
const CHUNK_CELLS = 20_000;

/** One worker, and the large ranges that it has already been sent. */
export class Connection {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url));
  private readonly service: Remote<EngineService> = wrap(this.worker);
  private readonly sent = new WeakMap<Grid, Promise<number>>();
  private readonly dropped = new FinalizationRegistry((key: number) => void this.service.forget(key));
  private keys = 0;

  constructor(onFailure: () => void) {
    this.worker.addEventListener("error", onFailure);
  }

  async call(
    id: number,
    name: string,
    grids: readonly (Grid | null)[],
    { signal, onProgress }: { signal: AbortSignal; onProgress: (share: number) => void },
  ): Promise<ResultCell[][]> {
    const sent: SentArgument[] = [];
    for (const grid of grids) sent.push(grid && grid.length > chunkRows(grid) ? await this.sendAhead(grid) : grid);
    signal.throwIfAborted();
    signal.addEventListener("abort", () => void this.service.cancel(id));
    const result = await this.service.call(id, name, sent, proxy(onProgress));
    const rows = result.map((row) => row.map((cell) => (typeof cell === "object" ? new Refusal(cell.refusal) : cell)));
    return Object.assign(rows, result.standIn && { standIn: result.standIn });
  }

  close(): void {
    this.worker.terminate();
  }

  /** Sends a large range once, in chunks; later calls name it by its key. */
  private sendAhead(grid: Grid): Promise<number> {
    const sending = this.sent.get(grid) ?? this.sendChunks(grid, ++this.keys);
    this.sent.set(grid, sending);
    return sending;
  }

  private async sendChunks(grid: Grid, key: number): Promise<number> {
    this.dropped.register(grid, key);
    const rows = chunkRows(grid);
    for (let start = 0; start < grid.length; start += rows) {
      await this.service.append(key, grid.slice(start, start + rows));
    }
    return key;
  }
}

function chunkRows(grid: Grid): number {
  return Math.ceil(CHUNK_CELLS / (grid[0]?.length || 1));
}
