import { GpError, show } from "../base/errors.js";
import { hashBytes } from "../base/hash.js";

/** Random access to a file, wherever it is kept. Implement it to read from other storage. */
export interface ByteSource {
  /** Names the file in messages, so it must hold no secret. */
  readonly name: string;
  /** The length in bytes, once known. */
  readonly size?: number;
  /** Gives fewer bytes than asked only at the end of the file. The caller does not change them. */
  read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array>;
  /** Text that differs when the content does. */
  version(signal?: AbortSignal): Promise<string>;
  /** False once the file is known to have changed since it was opened. */
  isCurrent?(): Promise<boolean>;
}

export function bytesSource(bytes: Uint8Array, name = "The data"): ByteSource {
  let version: string | undefined;
  return {
    name,
    size: bytes.length,
    read: async (offset, length) => bytes.subarray(offset, offset + length),
    version: async () => (version ??= `hash:${hashBytes(bytes)}`),
  };
}

export function blobSource(blob: Blob): ByteSource {
  const read = async (offset: number, length: number): Promise<Uint8Array> =>
    new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
  return {
    name: (blob as Partial<File>).name ?? "The data",
    size: blob.size,
    read,
    version: async () => bytesSource(await read(0, blob.size)).version(),
  };
}

export function truncated(source: ByteSource, needed: number): GpError {
  const has = source.size === undefined ? "fewer" : source.size.toLocaleString("en");
  return new GpError(
    "TRUNCATED_FILE",
    `${source.name} is cut short: it needs at least ${needed.toLocaleString("en")} bytes and has ${has}. Copy or download it again.`,
  );
}

export function corrupt(
  source: Pick<ByteSource, "name">,
  reason: string,
  cause?: unknown,
): GpError {
  return new GpError(
    "CORRUPT_FILE",
    `${source.name} is damaged: ${reason}. Copy or export it again.`,
    { cause },
  );
}

/** The start of a file as text, to show what it is when it is not what was expected. */
export function preview(bytes: Uint8Array): string {
  const text = String.fromCharCode(...bytes.subarray(0, 24)).replace(/[^ -~]/g, ".");
  return bytes.length === 0 ? "it is empty" : `it starts with ${show(text)}`;
}

export async function readExactly(
  source: ByteSource,
  offset: number,
  length: number,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const end = offset + length;
  if (source.size !== undefined && end > source.size) throw truncated(source, end);
  const bytes = await source.read(offset, length, signal);
  if (bytes.length < length) throw truncated(source, end);
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}
