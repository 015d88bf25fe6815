import { afterEach, expect, test } from 'vitest';
import { originsBehind, type OutsideOrigin } from '../../../engine/recipe/origins';
import { inputOf, newSheet } from '../../../engine/recipe/sheet';
import { sourceOfBlob } from '../../../workers/browser/store';
import { apartFromOpen, dealFiles, filesOrigin } from './held';
import { type Doc, useStore } from './store';

const file = (name: string, text = '') =>
  sourceOfBlob(name, new File([text], name, { lastModified: 1 }));
const named = (name: string): OutsideOrigin => ({ kind: 'files', name });

function open(name: string, source: ReturnType<typeof file>) {
  const origin = filesOrigin(name, [source]);
  const doc = { sheet: newSheet({ origin }), sources: [source] } as Doc;
  useStore.setState(({ docs }) => ({ docs: [...docs, doc] }));
  return origin;
}

afterEach(() => useStore.setState({ docs: [] }));

test('different files that give one name get different origins', () => {
  expect(open('stars', file('stars.csv', 'a'))).toEqual(named('stars'));
  expect(open('stars', file('stars.csv', 'a'))).toEqual(named('stars'));
  expect(open('stars', file('stars.fits'))).toMatchObject({ label: 'stars.fits' });
  expect(open('stars', file('stars.csv', 'longer'))).toMatchObject({ label: 'stars.csv (2)' });
  const linked = (text: string) => open('notes', sourceOfBlob('notes.csv', new Blob([text])));
  expect(linked('a')).not.toEqual(linked('b'));
});

test('files go to the origin whose name they bear, and to the last one left only if it is wanted', () => {
  const wanted = [named('gaia'), named('gaia.dr3'), named('notes')];
  const files = ['gaia.dr3.fits', 'gaia/part-0.csv', 'gaia/part-1.csv', 'new.xlsx'].map((name) =>
    file(name),
  );
  const dealt = (some: OutsideOrigin[]) =>
    dealFiles(wanted, files, some).map(({ sources }) => sources.map(({ name }) => name));
  expect(dealt([])).toEqual([['gaia/part-0.csv', 'gaia/part-1.csv'], ['gaia.dr3.fits']]);
  expect(dealt(wanted)[2]).toEqual(['new.xlsx']);
});

test('of two tables from files called alike, a file goes to the one that is wanted', () => {
  const both = [named('stars'), { ...named('stars'), label: 'stars.csv (2)' }];
  const taker = (wanted: OutsideOrigin[]) => dealFiles(both, [file('stars.csv')], wanted)[0].origin;
  expect([taker(both), taker([both[1]]), taker([])]).toEqual([both[0], both[1], both[0]]);
});

test('a file that comes with a recipe is not taken for another of its name that is open', () => {
  open('notes', file('notes.csv', 'old'));
  const origins = [named('notes'), { ...named('notes'), label: 'notes.csv (2)' }, named('gaia')];
  const files = [file('notes.csv', 'newer'), file('notes.csv', 'another'), file('gaia.csv')];
  const of = origins.map((origin) => inputOf(newSheet({ origin })));
  const { sheet, held } = apartFromOpen(
    newSheet({ origin: { kind: 'result', analysis: 'stack', params: {}, of }, others: [of[0]] }),
    origins.map((origin, at) => ({ origin, sources: [files[at]] })),
  );
  const apart = origins.with(0, { kind: 'files', name: 'notes', label: 'notes.csv (3)' });
  expect(held.map(({ origin }) => origin)).toEqual(apart);
  expect(originsBehind(sheet.origin)).toEqual(apart);
  expect(sheet.others[0].origin).toEqual(apart[0]);
});
