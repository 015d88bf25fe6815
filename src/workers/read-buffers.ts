import type { InputFile, StoredFile } from '../engine/bytes';
import { buffersOf } from './cache';

/** Reads from a quarter of this size up to it, as those of whole chunks are, share their memory. */
const ROOM_BYTES = 9 << 20;
const MAX_SPARE = 4;

/**
 * Fresh memory costs as much to touch as a file costs to read, so a worker reads chunk after chunk
 * into the same few buffers.
 */
export class ReadBuffers {
  private spare: ArrayBuffer[] = [];

  /** Runs `decode` on the file. What it read is used again, unless its result still holds that. */
  async lend<T>(
    stored: StoredFile,
    decode: (file: InputFile) => Promise<T>,
    onRead: (bytes: number) => void,
  ): Promise<T> {
    const lent: ArrayBuffer[] = [];
    const read = async (start: number, end: number): Promise<Uint8Array> => {
      const length = Math.max(0, Math.min(end, stored.size) - start);
      onRead(length);
      if (!stored.readInto || length < ROOM_BYTES / 4 || length > ROOM_BYTES)
        return stored.read(start, end);
      const bytes = await stored.readInto(
        this.spare.pop() ?? new ArrayBuffer(ROOM_BYTES),
        start,
        start + length,
      );
      if (bytes.buffer.byteLength === ROOM_BYTES) lent.push(bytes.buffer);
      return bytes;
    };
    const result = await decode({ name: stored.name, size: stored.size, read });
    const held = buffersOf(result);
    const free = lent.filter((buffer) => !held.has(buffer));
    this.spare = [...this.spare, ...free].slice(0, MAX_SPARE);
    return result;
  }
}
