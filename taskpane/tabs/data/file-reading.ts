import { proxy, wrap, type Remote } from "comlink";
import type { Picks } from "../../../src/tables/import/chooser";
import type { ImportedCell } from "../../../src/tables/import/imported";
import { Refusal } from "../../../src/core/refusal";
import type { Progress, ImportService } from "./worker";

/** One chosen file, parsed once in a worker of its own and read again as the picks change. */
export class FileReading {
  private running?: { worker: Worker; service: Remote<ImportService>; failure: Promise<never> };

  constructor(
    readonly file: File,
    readonly exposures?: File,
  ) {}

  async read(picks: Picks): Promise<Progress> {
    const { service, failure } = (this.running ??= this.start());
    const grid: ImportedCell[][] = [];
    const onRows = proxy((rows: ImportedCell[][]) => rows.forEach((row) => grid.push(row)));
    const progress = await Promise.race([service.read(picks, onRows), failure]);
    return { ...progress, table: progress.table && { ...progress.table, grid } };
  }

  /** Stops any work and frees the memory. A later `read` starts afresh. */
  close(): void {
    this.running?.worker.terminate();
    this.running = undefined;
  }

  private start(): NonNullable<FileReading["running"]> {
    const worker = new Worker(new URL("./worker.ts", import.meta.url));
    const service = wrap<ImportService>(worker);
    const failure = new Promise<never>((_, reject) =>
      worker.addEventListener("error", () => {
        this.close();
        reject(new Refusal("The file reader could not be loaded; check the connection and choose the file again."));
      }),
    );
    void service.open(this.file, this.exposures);
    return { worker, service, failure };
  }
}
