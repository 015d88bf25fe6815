import { expect, test } from 'vitest';
import { drawView } from './testing/draw';
import { drawPrinted } from './testing/printed';

const sheet = (word = '') => ({
  views: [{ id: 'words', kind: 'words', params: { column: 'note' }, look: { word } }],
});
const NOTES = 'id,note\n1,The comet and the town\n2,The Comet left\n';

test('words are drawn as bars and by rank, the same from their printed counts', async () => {
  const { data, texts, svg } = await drawView(NOTES, sheet('COMET!'));
  expect(data.curve.slice(0, 3)).toEqual([
    [1, 3],
    [2, 2],
    [3, 1],
  ]);
  expect(texts.filter((text) => text === 'comet')).toHaveLength(2);
  expect((await drawPrinted(NOTES, sheet('COMET!'))).texts).toEqual(texts);
  await expect(svg).toMatchFileSnapshot('__snapshots__/words.svg');
});

test('a word far down the ranking is marked too', async () => {
  const common = Array.from({ length: 60 }, (_, i) => `w${i} w${i}`).join(' ');
  const { data, texts } = await drawView(`id,note\n1,${common} rare\n`, sheet('rare'));
  expect(data.found).toEqual({ word: 'rare', rank: 61, count: 1 });
  expect(texts).toContain('rare');
});
