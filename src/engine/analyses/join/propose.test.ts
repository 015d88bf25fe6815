import { expect, test } from 'vitest';
import { analysis } from '../join-key';
import { openTables } from '../testing/several-tables';

const csv = (header: string, rows: number, line: (row: number) => unknown[]) =>
  `${header}\n${Array.from({ length: rows }, (_, row) => `${line(row).join()}\n`).join('')}`;

const idOf = (row: number) => 64_000_000_000_000_000n + 1_234_567n * BigInt(row);
const CATALOG = csv('index,source_id,ra,dec,visits,name,class', 3000, (row) => [
  ...[row, idOf(row), row / 10, row / 100, row % 20],
  ...[`HD ${row}`, ['AGN', 'PSR', 'SNR'][row % 3]],
]);

async function proposed(first: string, second: string, chunkBytes?: number) {
  return (await (await openTables([first, second], { chunkBytes })).run(analysis)).result;
}

test('shared values find a key under another name, and small numbers do not mislead', async () => {
  const notes = csv('index,gaia,rating', 5, (row) => [row, idOf(500 * row + 7), row + 1]);
  expect(await proposed(CATALOG, notes)).toEqual(['source_id=gaia']);
  expect(await proposed(notes, CATALOG)).toEqual(['gaia=source_id']);
  expect(await proposed(CATALOG, 'Star,seen\nHD 7,1\nHD 2900,2\nVega,3\n')).toEqual(['name=Star']);
});

test('a short list of classes is a key, though they repeat in the catalog', async () => {
  const classes = 'kind,meaning\nAGN,active nucleus\nPSR,pulsar\n';
  expect(await proposed(CATALOG, classes)).toEqual(['class=kind']);
});

test('long ids are proposed by their look when the rows that were read share none', async () => {
  const last = `id,note\n${idOf(2998)},x\n${idOf(2999)},y\n`;
  expect(await proposed(CATALOG, last, 2000)).toEqual(['source_id=id']);
  expect(await proposed(CATALOG, 'id,note\n6.41293E+16,x\n6.41674E+16,y\n')).toEqual([
    'source_id=id',
  ]);
});

test('columns that tell rows apart only together are proposed together', async () => {
  const spectra = (value: string) =>
    csv(`plate,fiber,${value}`, 200, (row) => [266 + (row % 10), Math.floor(row / 10), value]);
  expect(await proposed(spectra('z'), spectra('flux'))).toEqual(['plate', 'fiber']);
});

test('unrelated tables get no proposal', async () => {
  expect(await proposed(CATALOG, 'town,floors\nParis,3\nLima,4\nOslo,3\n')).toEqual([]);
  expect(await proposed(CATALOG, 'teff\n2500.0\n2750.0\n2900.0\n')).toEqual([]);
});
