import { faultSentence } from "../src/core/fault";

/** What to tell the user about something thrown. It goes by name, since errors cross bundles and threads. */
export function sentenceOf(error: unknown): string {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === "Refusal") return message;
  if (name === "ChunkLoadError") return "Part of the add-in could not be loaded; check the connection and reload it.";
  return faultSentence(message);
}
