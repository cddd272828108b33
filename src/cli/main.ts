// The entry point of cli.js.
import manifest from "../../package.json";
import { faultSentence } from "../core/fault";
import { Refusal } from "../core/refusal";
import { Misuse } from "./command";
import { COMMANDS } from "./commands";

function overview(): string {
  const lines = COMMANDS.map(({ name, summary }) => `  ${(name || "(none)").padEnd(8)}${summary}`);
  const more = "life-dynamics COMMAND --help says more; --version prints the version.";
  return ["Usage: life-dynamics [COMMAND] [OPTIONS]", "", ...lines, "", more].join("\n");
}

async function main(words: string[]): Promise<void> {
  const [first = ""] = words;
  if (["--help", "-h", "help"].includes(first)) return console.log(overview());
  if (["--version", "-v"].includes(first)) return console.log(manifest.version);
  const name = first.startsWith("-") ? "" : first;
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (!command) throw new Misuse(`There is no command "${name}".`);
  if (words.includes("--help") || words.includes("-h")) return console.log(`Usage: life-dynamics ${command.usage}`);
  await command.run(name ? words.slice(1) : words);
}

// A reader such as `head` may stop listening early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

main(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof Misuse) console.error(`${error.message} Add --help to see the usage.`);
  else if (error instanceof Refusal) console.error(error.message);
  else console.error(faultSentence(`version ${manifest.version},`), error);
  process.exitCode = error instanceof Misuse ? 2 : error instanceof Refusal ? 1 : 70;
});
