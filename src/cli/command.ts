import { readFileSync, statSync } from "node:fs";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { checkFileSize } from "../tables/formats/size";
import { Refusal, refuse } from "../core/refusal";

/** One of the things that `life-dynamics` can do. */
export interface Command {
  /** The word that selects it; "" for what happens with no word. */
  readonly name: string;
  /** One line for the list of commands. */
  readonly summary: string;
  /** What `--help` prints after "Usage: life-dynamics ". */
  readonly usage: string;
  /** Runs with the words after its name. A Refusal goes to standard error, with exit code 1. */
  run(words: string[]): void | Promise<void>;
}

/** Words that a command cannot make sense of; exit code 2. */
export class Misuse extends Refusal {}

/** Splits a command's words into its options and the rest. */
export function readOptions<Options extends NonNullable<ParseArgsConfig["options"]>>(
  words: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true; tokens: true }>> {
  try {
    return parseArgs({ args: words, options, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new Misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

/** The bytes of a file that the user named, within the limit on size. */
export function readInputFile(path: string): Uint8Array {
  try {
    const status = statSync(path);
    if (!status.isFile()) refuse("file", `${path} is not a file; name a file.`);
    checkFileSize(status.size);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const missing = (error as NodeJS.ErrnoException).code === "ENOENT";
    return refuse("file", missing ? `there is no ${path}; check the path.` : `${path} cannot be opened; check access.`);
  }
}
