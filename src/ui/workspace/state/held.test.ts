import { afterEach, expect, test } from 'vitest';
import type { OutsideOrigin } from '../../../engine/recipe/origins';
import { newSheet } from '../../../engine/recipe/sheet';
import { sourceOfBlob } from '../../../workers/browser/store';
import { dealFiles, filesOrigin } from './held';
import { type Doc, useStore } from './store';

const file = (name: string, text = '') => sourceOfBlob(name, new Blob([text]));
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
});

test('files go to the origin whose name they bear, and to the last one left only if meant', () => {
  const wanted = [named('gaia'), named('gaia.dr3'), named('notes')];
  const files = ['gaia.dr3.fits', 'gaia/part-0.csv', 'gaia/part-1.csv', 'new.xlsx'].map((name) =>
    file(name),
  );
  const dealt = (isMeant: boolean) =>
    dealFiles(wanted, files, isMeant).map(({ sources }) => sources.map(({ name }) => name));
  expect(dealt(false)).toEqual([['gaia/part-0.csv', 'gaia/part-1.csv'], ['gaia.dr3.fits']]);
  expect(dealt(true)[2]).toEqual(['new.xlsx']);
});
