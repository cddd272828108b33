import { Inflate, strFromU8 } from "fflate";
import { LIMITS } from "../../core/limits";
import { Refusal, refuse } from "../../core/refusal";
import { checkFileSize, megabytes } from "./size";

/** A zip file whose parts are unzipped only when asked for. */
export interface Archive {
  readonly names: readonly string[];
  read(name: string): Uint8Array | undefined;
}

interface ZipEntry {
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  readonly offset: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
// Deflate expands at most a thousandfold, so a part that lies about its size is caught within 16 MB.
export const CHUNK_BYTES = 16_384;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
}

/** Opens a zip file within the limits on size. fflate's own reader trusts stated sizes and skips checksums. */
export function openZip(bytes: Uint8Array): Archive {
  checkFileSize(bytes.length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = unlessDamaged(() => directory(bytes, view));
  const total = [...entries.values()].reduce((sum, entry) => sum + entry.size, 0);
  if (total > LIMITS.unzippedBytes) {
    const sizes = `${megabytes(total)}, over the limit of ${megabytes(LIMITS.unzippedBytes)}`;
    refuse("file", `it unzips to ${sizes}; save the sheets that you need as their own file.`);
  }
  return {
    names: [...entries.keys()],
    read(name) {
      const entry = entries.get(name);
      return entry && unlessDamaged(() => extract(bytes, view, entry));
    },
  };
}

function damaged(): never {
  refuse("file", "it is damaged or is not a workbook; download or save it again.");
}

function unlessDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return damaged();
  }
}

function directory(bytes: Uint8Array, view: DataView): Map<string, ZipEntry> {
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => long(at) + long(at + 4) * 2 ** 32;
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) if (bytes.length - --end > 66_000) damaged();
  let at = long(end + 16) === SEE_ZIP64 ? wide(wide(end - 12) + 48) : long(end + 16);
  const entries = new Map<string, ZipEntry>();
  while (long(at) === DIRECTORY_ENTRY) {
    const extras = at + 46 + short(at + 28);
    const extrasEnd = extras + short(at + 30);
    let extra = extras;
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let field = extra - 4;
    const [size, packedSize, offset] = [24, 20, 42].map((place) =>
      long(at + place) === SEE_ZIP64 ? wide((field += 8)) : long(at + place),
    );
    const name = strFromU8(bytes.subarray(at + 46, extras)).replace(/\\/g, "/");
    entries.set(name, { method: short(at + 10), checksum: long(at + 16), size, packedSize, offset });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

function extract(bytes: Uint8Array, view: DataView, entry: ZipEntry): Uint8Array {
  const start = entry.offset + 30 + view.getUint16(entry.offset + 26, true) + view.getUint16(entry.offset + 28, true);
  const packed = bytes.subarray(start, start + entry.packedSize);
  const content = entry.method === 0 ? packed : inflate(packed, entry.size);
  if (content.length !== entry.size || checksum(content) !== entry.checksum) damaged();
  return content;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const content = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > size) damaged();
    content.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  }
  return content;
}

export function checksum(bytes: Uint8Array): number {
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = CRC_TABLE[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}
