import { expect, test } from 'vitest';
import { matchFiles } from './match-files';

const named = (names: string[]) => names.map((name) => ({ name }));
const match = (own: string[], given: string[], others: string[] = []) =>
  matchFiles(named(own), named(given), named(others)).map((one) => `${one.given.name}>${one.name}`);

test('a file is known by its name, also inside a folder, and no other is taken', () => {
  expect(match(['a.csv'], ['b.csv', 'a.csv'])).toEqual(['a.csv>a.csv']);
  expect(match(['a.csv'], ['f/b.csv', 'f/a.csv'])).toEqual(['f/a.csv>a.csv']);
  expect(match(['a.csv'], ['b.csv'])).toEqual([]);
  expect(match(['a.csv'], ['f/1/a.csv', 'f/2/a.csv'])).toEqual([]);
});

test('a folder may be renamed, or its files given loose', () => {
  expect(match(['f/1/a', 'f/2/a'], ['g/2/a', 'g/1/a'])).toEqual(['g/1/a>f/1/a', 'g/2/a>f/2/a']);
  expect(match(['f/a', 'f/b'], ['b', 'a', 'c'])).toEqual(['a>f/a', 'b>f/b']);
});

test('a new file in a folder goes with it, and one of another table does not', () => {
  expect(match(['f/a'], ['f/a', 'f/new', 'f/notes'], ['f/notes'])).toEqual([
    'f/a>f/a',
    'f/new>f/new',
  ]);
});
