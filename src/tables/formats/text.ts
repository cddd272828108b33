import { refuse } from "../../core/refusal";

// Node 20 decodes Windows-1252 as Latin-1, which differs in these 32 places from 0x80 on.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE_BYTES = 2000;

/** A file's text, from UTF-8 or UTF-16 with or without a byte-order mark, and otherwise from Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  // eslint-disable-next-line no-control-regex -- only a binary file holds these
  if (/[\x00-\x06]/.test(text.slice(0, SAMPLE_BYTES))) {
    refuse("file", "it is not text or an .xlsx workbook; save it as CSV or .xlsx first.");
  }
  return text;
}

function decode(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const text = new TextDecoder("windows-1252").decode(bytes.subarray(marked ? 3 : 0));
    return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}
