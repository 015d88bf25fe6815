import { expect, test } from 'vitest';
import type { InputFile, StoredFile } from '../engine/bytes';
import { ReadBuffers } from './read-buffers';

const PART = 3 << 20;

/** Each part of it is filled with its own number. */
const stored: StoredFile = {
  name: 'parts',
  size: 3 * PART,
  read: () => Promise.reject(new Error('A read this large goes into given memory.')),
  readInto: async (room, start, end) => new Uint8Array(room, 0, end - start).fill(1 + start / PART),
};

test('memory is used again, but never that which a result still holds', async () => {
  const buffers = new ReadBuffers();
  const lend = <T>(decode: (file: InputFile) => Promise<T>) =>
    buffers.lend(stored, decode, () => {});
  const held = await lend((file) => file.read(0, PART));
  let dropped: Uint8Array = new Uint8Array();
  expect(await lend(async (file) => (dropped = await file.read(PART, 2 * PART))[0])).toBe(2);
  const last = await lend((file) => file.read(2 * PART, 4 * PART));
  expect([held, last].map((bytes) => [bytes.length, bytes[0]])).toEqual([
    [PART, 1],
    [PART, 3],
  ]);
  expect(last.buffer).toBe(dropped.buffer);
});
