import { expect, test, vi } from 'vitest';
import { blobStore } from '../../../workers/browser/store';
import { rowRange } from '../../table/reshape';
import { deal, readShare, shuffle } from './shuffle';

test.each([
  ['in memory', 0, 0],
  ['in a file', 2 << 20, 1],
])('rows come back %s by bucket, in order and in bounded shares', async (_, padding, files) => {
  const store = { ...blobStore, save: vi.fn(blobStore.save), discard: vi.fn(blobStore.discard) };
  async function* dealt() {
    for (const start of [0, 10]) {
      const buckets = rowRange(start, start + 10).map((row) => (row % 4 === 0 ? 2 : 0));
      const dataOf = (at: Uint32Array) => ({
        rows: at.map((row) => start + row),
        padding: new Uint8Array(padding),
      });
      yield deal(buckets, 3, dataOf, 6);
    }
  }
  const { shares, discard } = await shuffle(store, dealt(), 6);
  const read = shares.map(async (share) => {
    const blocks = await readShare<{ rows: Uint32Array }>(store, share);
    return `${share.bucket}: ${blocks.map(({ rows }) => rows.join(' ')).join(' ')}`;
  });
  expect(await Promise.all(read)).toEqual([
    '0: 1 2 3 5 6 7',
    '0: 9',
    '2: 0 4 8 12 16',
    '0: 10 11 13 14 15 17',
    '0: 18 19',
  ]);
  await discard();
  expect([store.save.mock.calls.length, store.discard.mock.calls.length]).toEqual([files, files]);
});
