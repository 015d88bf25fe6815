import { expect, test } from 'vitest';
import type { ReadOptions } from '../engine/formats/read-options';
import { newSheet } from '../engine/recipe/sheet';
import { sourcesOf, testEngine } from '../workers/testing/engine';
import { openFor, openOther } from './tables';

function opening(content: string) {
  const engine = testEngine();
  const open = async (read: ReadOptions) => (await engine.open(sourcesOf(content), read))[0];
  return { engine, open };
}

const specsOf = (...kinds: string[]) => kinds.map((kind) => ({ id: kind, kind, params: {} }));

test('prose is refused as a table, unless its words are counted', async () => {
  const { open } = opening('this is not a table\n');
  await expect(openFor(specsOf('stats'), {}, open)).rejects.toThrow(/not a table.*skysift words/);
  expect((await openFor(specsOf('stats', 'words'), {}, open)).fields[0].name).toBe('line');
});

test('a table is read as lines only when every analysis asks for that', async () => {
  const { open } = opening('a,b\n1,2\n');
  expect((await openFor(specsOf('words'), {}, open)).fields).toHaveLength(1);
  expect((await openFor(specsOf('words', 'stats'), {}, open)).fields).toHaveLength(2);
});

test.each([
  ['p,q\n1,20\n', { lon: 'p', lat: 'q' }, 1],
  ['p,q,ra,dec\n1,20,100,5\n', {}, 0],
  ['v,w\n1,20\n', {}, 0],
])("a second table %j takes the first's position only for lack of one", async (csv, used, said) => {
  const { engine, open } = opening(csv);
  const recipes = { first: newSheet({ position: { lon: 'p', lat: 'q' } }), other: newSheet() };
  const { subject, notices } = await openOther(engine, recipes, open);
  expect([subject.preparation.position, notices.length]).toEqual([used, said]);
});
