import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { cellsOf } from '../table/values';
import { analysis } from './words';
import { wordsIn } from './words/split';

const LINES = { read: { format: 'lines' as const } };

test('a word runs from its first letter or digit to its last, in lower case', () => {
  expect(wordsIn('«¡Señor!» don’t\u00a0-- (M31), well-known… 𐐀. __proto__')).toEqual(
    'señor don’t m31 well-known 𐐨 proto'.split(' '),
  );
});

test('counts do not depend on where chunks are cut', async () => {
  const piece = fc.constantFrom('a', 'B', 'É', '星', '.', '7', ' ', '\n', '\r\n', '\t', '\u2003');
  const texts = fc.array(piece, { minLength: 1, maxLength: 60, size: 'max' });
  await fc.assert(
    fc.asyncProperty(texts, fc.integer({ min: 5, max: 40 }), async (pieces, chunkBytes) => {
      const words = wordsIn(pieces.join(''));
      const { run } = await openTable(pieces.join(''), LINES, { chunkBytes });
      const { ranking, total, distinct } = (await run(analysis)).result;
      const [found, counts] = ranking.columns.map(cellsOf);
      const spelled = found.flatMap((word, i) => Array(Number(counts[i])).fill(word));
      expect(spelled.sort()).toEqual(words.sort());
      expect([total, distinct]).toEqual([words.length, new Set(words).size]);
    }),
    { numRuns: 30 },
  );
});

test('the ranking can be cut, or asked for one word', async () => {
  const { csv } = await openTable('The whale, the WHALE and the constructor of a ship.\n');
  expect(await csv(analysis, { top: 3 })).toBe('word,count\nthe,3\nwhale,2\na,1\n');
  expect(await csv(analysis, { word: 'Ship!', top: 1 })).toBe('word,count\nship,1\n');
  expect(await csv(analysis, { word: 'kraken' })).toBe('word,count\nkraken,0\n');
  await expect(csv(analysis, { word: 'the whale' })).rejects.toThrow('not one word');
});

test('a table needs a column of text, whose cells do not run together', async () => {
  const { csv } = await openTable('id,title\n1,Dark matter\n2,\n3,dark\n4,energy\n');
  expect(await csv(analysis, { column: 'title' })).toBe('word,count\ndark,2\nenergy,1\nmatter,1\n');
  await expect(csv(analysis)).rejects.toThrow('Choose a column of text: title');
  await expect(csv(analysis, { column: 'id' })).rejects.toThrow('"id" does not hold text');
});
