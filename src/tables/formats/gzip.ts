import { Gunzip } from "fflate";
import { LIMITS } from "../../core/limits";
import { Refusal, refuse } from "../../core/refusal";
import { megabytes } from "./size";
import { checksum, CHUNK_BYTES } from "./zip";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** A gzipped file's contents, within the limit on a file's size. fflate does not check that they are whole. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  const damaged = (): never => refuse("file", "it is gzipped, but damaged or cut short; download it again.");
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    if (size > LIMITS.fileBytes) {
      refuse(
        "file",
        `it unzips to over ${megabytes(LIMITS.fileBytes)}; download the part that you need as its own file.`,
      );
    }
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    damaged();
  }
  const content = new Uint8Array(size);
  chunks.reduce((at, chunk) => (content.set(chunk, at), at + chunk.length), 0);
  if (bytes.length < 18) damaged();
  // The file ends with the checksum and the size of its last member.
  const end = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - 8);
  const last = end.getUint32(4, true);
  return last <= size && checksum(content.subarray(size - last)) === end.getUint32(0, true) ? content : damaged();
}
