import { expect, test } from 'vitest';
import { memoryFile } from '../testing/files';
import { changeOf, factsOf, type FileAtHand, keyOf } from './file-facts';

const small = (name: string, text: string, modifiedMs = 1) => ({
  ...memoryFile(name, text),
  modifiedMs,
});

/** A gigabyte of zeros, with a one at `oneAt`. It counts what is read of it. */
function large(modifiedMs: number, oneAt = -1) {
  const file = {
    name: 'large.fits',
    size: 2 ** 30,
    modifiedMs,
    readBytes: 0,
    async read(start: number, end: number) {
      const bytes = new Uint8Array(end - start);
      file.readBytes += bytes.length;
      if (oneAt >= start && oneAt < end) bytes[oneAt - start] = 1;
      return bytes;
    },
  };
  return file;
}

const compare = async (before: FileAtHand[], now: FileAtHand[]) =>
  changeOf(await factsOf(before), now);

test('a small file is the same if its contents are, whatever its date', async () => {
  const before = [small('a.csv', 'x\n1\n')];
  expect(await compare(before, [small('a.csv', 'x\n1\n', 2)])).toBeUndefined();
  expect(await compare(before, [small('a.csv', 'x\n2\n')])).toMatchObject({ kind: 'content' });
  expect(await compare(before, [small('a.csv', 'x\n10\n')])).toEqual({
    kind: 'size',
    name: 'a.csv',
    before: 4,
    now: 5,
  });
});

test('a large file is judged by a megabyte that includes both its ends, and by its date', async () => {
  const file = large(1);
  const known = await factsOf([file]);
  expect(file.readBytes).toBe(2 ** 20);
  expect(await changeOf(known, [large(1)])).toBeUndefined();
  expect(await changeOf(known, [large(2)])).toMatchObject({ kind: 'time' });
  for (const at of [0, 2 ** 30 - 1])
    expect(await changeOf(known, [large(1, at)])).toMatchObject({ kind: 'content' });
});

test('a folder has changed when files come or go, but not hidden ones', async () => {
  const [a, b, hidden] = ['a.csv', 'b.csv', '.DS_Store'].map((name) => small(`f/${name}`, 'x'));
  expect(await compare([a, b], [a])).toEqual({ kind: 'missing', name: 'f/b.csv', count: 1 });
  expect(await compare([a], [a, b])).toEqual({ kind: 'added', name: 'f/b.csv', count: 1 });
  expect(await compare([a, b], [hidden, b, a])).toBeUndefined();
});

test('files of one name, size and date have different keys if their contents differ', async () => {
  const keys = ['1', '2', '1'].map(async (text) => keyOf(await factsOf([small('out.csv', text)])));
  const [first, second, third] = await Promise.all(keys);
  expect(first).not.toBe(second);
  expect(first).toBe(third);
});
