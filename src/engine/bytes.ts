/** Random access to a File, a path or a URL. */
export interface Bytes {
  size: number;
  /** The bytes in [start, end), cut off at `size`. Callers must not change them. */
  read(start: number, end: number): Promise<Uint8Array>;
}

export interface InputFile extends Bytes {
  /** The name to show; a relative path with `/` for a file inside a folder or an archive. */
  name: string;
}

/** What the engine needs from the platform while it opens files. */
export interface Host {
  /**
   * Stores a stream outside the JavaScript heap (a Blob, or a temporary file) and gives random
   * access to it. For input that cannot be split as it is: compressed, UTF-16, XML.
   */
  spool(name: string, parts: AsyncIterable<Uint8Array>): Promise<InputFile>;
}

/** A file as plain data that any thread can open. */
export type Source = { name: string; size: number } & (
  | { kind: 'blob'; blob: Blob }
  | { kind: 'path'; path: string; modifiedMs: number }
  | { kind: 'url'; url: string; version: string | null }
);

export interface StoredFile extends InputFile {
  /**
   * Like `read`, for a range that is within the file and fits in `room`. It takes `room` over, and
   * reads into that memory if it can.
   */
  readInto?(room: ArrayBuffer, start: number, end: number): Promise<Uint8Array<ArrayBuffer>>;
}

/** The platform's files, for jobs that keep more than fits in memory. */
export interface Store {
  open(source: Source): StoredFile;
  /** Stores a stream outside the JavaScript heap. */
  save(name: string, parts: Stream): Promise<Source>;
  /** Frees what `save` stored. Any other source is left alone. */
  discard(source: Source): Promise<void>;
}

export type Stream = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const BLOCK_BYTES = 1 << 20;

export async function* blocksOf(
  bytes: Bytes,
  start = 0,
  end = bytes.size,
): AsyncGenerator<Uint8Array> {
  for (let at = start; at < end; at += BLOCK_BYTES) {
    yield await bytes.read(at, Math.min(at + BLOCK_BYTES, end));
  }
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
