import type { InputFile, StoredFile } from '../engine/bytes';
import { buffersOf } from './cache';

/** Reads of these sizes, as those of whole chunks are, share their memory. */
const LEAST_BYTES = 2 << 20;
const ROOM_SIZES = [9 << 20, 17 << 20];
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
      const size = ROOM_SIZES.find((bytes) => bytes >= length);
      if (!stored.readInto || length < LEAST_BYTES || !size) return stored.read(start, end);
      const bytes = await stored.readInto(this.room(size), start, start + length);
      if (ROOM_SIZES.includes(bytes.buffer.byteLength)) lent.push(bytes.buffer);
      return bytes;
    };
    const result = await decode({ name: stored.name, size: stored.size, read });
    const held = buffersOf(result);
    const free = lent.filter((buffer) => !held.has(buffer));
    this.spare = [...this.spare, ...free].slice(-MAX_SPARE);
    return result;
  }

  private room(size: number): ArrayBuffer {
    const spare = this.spare.pop();
    return spare && spare.byteLength >= size ? spare : new ArrayBuffer(size);
  }
}
