import { refuse } from "../../core/refusal";

// The stream that holds an encrypted workbook, as a compound file's directory spells it: in UTF-16.
const ENCRYPTED = Array.from("EncryptedPackage").flatMap((letter) => [letter.charCodeAt(0), 0]);
const DIRECTORY_ENTRY_BYTES = 128;

/** Office keeps both an old .xls workbook and an encrypted .xlsx in a compound file. Neither can be read here. */
export function refuseCompoundFile(bytes: Uint8Array): void {
  if (bytes[0] !== 0xd0 || bytes[1] !== 0xcf) return;
  for (let at = 0; at < bytes.length; at += DIRECTORY_ENTRY_BYTES) {
    if (ENCRYPTED.every((byte, index) => bytes[at + index] === byte))
      refuse("file", "it is encrypted, by a password or a sensitivity label; save a copy without that, and use it.");
  }
  refuse("file", "it is an old .xls workbook, or has a password; save it as .xlsx without one.");
}
