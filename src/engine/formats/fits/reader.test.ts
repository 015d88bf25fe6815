import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Cell } from '../../table/field';
import { cellsOf } from '../../table/values';
import { openContext } from '../../testing/files';
import { anyMutation } from '../../testing/tables';
import { expectSuccessOrInputError, readTable } from '../testing/read';
import { reader } from './reader';
import { fitsFile, hdu, hex, table } from './testing/build';

const ascii = (text: string) => new TextEncoder().encode(text);

test.each<[string, Record<string, any>, string[], Cell[]]>([
  ['L', {}, ['54', '46', '00'], [true, false, null]],
  ['1X', {}, ['80', '00'], [true, false]],
  ['9X', {}, ['a080'], [[true, false, true, false, false, false, false, false, true]]],
  ['B', { TNULL1: 7 }, ['ff', '07'], [255, null]],
  ['B', { TZERO1: -128 }, ['00'], [-128]],
  ['I', { TZERO1: 32768, TNULL1: 0 }, ['7fff', '0000'], [65535, null]],
  ['I', { TSCAL1: 0.5, TZERO1: 10 }, ['fffd'], [8.5]],
  ['J', { TZERO1: 2 ** 31 }, ['7fffffff'], [4294967295n]],
  [
    'K',
    { TNULL1: 2n ** 63n - 1n },
    ['7ffffffffffffffe', '7fffffffffffffff'],
    [2n ** 63n - 2n, null],
  ],
  ['K', { TZERO1: 2n ** 63n }, ['7fffffffffffffff', '8000000000000001'], [2n ** 64n - 1n, 1n]],
  ['E', {}, ['3fc00000', '7fc00000'], [1.5, null]],
  ['D', { TSCAL1: 2 }, ['3ff8000000000000'], [3]],
  ['C', {}, ['3f800000 c0000000'], [[1, -2]]],
  ['M', {}, ['3ff0000000000000 c000000000000000'], [[1, -2]]],
  [
    '4A',
    {},
    ['20612020', '61006262', '20202020', 'c3a92020', 'e9202020'],
    [' a', 'a', null, 'é', 'é'],
  ],
  ['4A', { TDIM1: '(2,2)' }, ['61206263'], [['a', 'bc']]],
  ['4B', { TDIM1: '(1,3)' }, ['010203ff'], [[1, 2, 3]]],
  ['5A', { TDIM1: '(2,2)' }, ['61206263ff'], [['a', 'bc']]],
  ['4A2', {}, ['61206263'], [['a', 'bc']]],
  ['4B', { TDIM1: '(2,2)', TNULL1: 3 }, ['01020304'], [[1, 2, null, 4]]],
])('TFORM %s with %o', async (form, cards, rows, cells) => {
  const read = await readTable(reader, fitsFile(table([form], rows.map(hex), cards)));
  expect(read.cells.c1).toEqual(cells);
});

const WITH_HEAP = fitsFile(
  table(
    ['PI(2)', '1QA(3)', '0J', 'PX'],
    [
      hex('00000002 00000005  0000000000000003 0000000000000000  00000002 00000009'),
      hex('00000001 00000003  0000000000000000 0000000000000000  00000001 00000009'),
    ],
    { THEAP: 65 },
    hex('ee  616263 0007 0001ffff 80'),
  ),
);

test('variable-length arrays come from the heap, in whatever order they lie there', async () => {
  expect((await readTable(reader, WITH_HEAP)).cells).toEqual({
    c1: [[1, -1], [7]],
    c2: ['abc', null],
    c3: [[], []],
    c4: [[true, false], [true]],
  });
});

test('an array that claims more than the heap holds is refused by row and column', async () => {
  const file = fitsFile(table(['PD'], [hex('7fffffff 00000000')], {}, hex('00')));
  await expect(readTable(reader, file)).rejects.toThrow(/row 1, column c1: .*outside the heap/);
});

const ASCII_TABLE = fitsFile(
  table(
    ['A3', 'I19', 'D8.2'],
    [
      'M315853498713190525699 1.5D+02',
      'M1                   *    1234',
      '                    -4     ???',
    ].map(ascii),
    { XTENSION: 'TABLE', TBCOL1: 1, TBCOL2: 4, TBCOL3: 23, TNULL2: '*' },
  ),
);

test('an ASCII table keeps long ids, and says what it assumed', async () => {
  const { cells, said, format } = await readTable(reader, ASCII_TABLE);
  expect(format).toBe('FITS ASCII table');
  expect(cells).toEqual({
    c1: ['M31', 'M1', null],
    c2: [5853498713190525699n, null, -4n],
    c3: [150, 12.34, null],
  });
  expect(said).toMatch(/no decimal point.*\n.*not numbers/);
});

const IMAGE = hdu({ SIMPLE: true, BITPIX: 16, NAXIS: 2, NAXIS1: 3, NAXIS2: 2 }, new Uint8Array(12));
const SEVERAL = fitsFile(
  table(['J'], [], { EXTNAME: 'EMPTY' }),
  table(['B'], [hex('01')], { EXTNAME: 'Sources' }),
  table(['B'], [hex('02')], { EXTNAME: 'GTI' }),
);

test('of several tables, the first with rows opens and the others can be chosen', async () => {
  const first = await readTable(reader, SEVERAL);
  expect(first.tables?.map(({ id }) => id)).toEqual(['1', '2', '3']);
  expect(first.said).toMatch(/3 tables; this is HDU 2 Sources/);
  expect(await readTable(reader, SEVERAL, { table: 'gti' })).toMatchObject({
    cells: { c1: [2] },
    notices: [],
  });
  expect((await readTable(reader, SEVERAL, { table: '1' })).cells).toEqual({ c1: [] });
  await expect(readTable(reader, SEVERAL, { table: '9' })).rejects.toThrow(/no HDU "9".*GTI/);
  await expect(readTable(reader, SEVERAL, { table: '0' })).rejects.toThrow(/not a table/);
});

test('a whole table still opens when a later one is cut short', async () => {
  const { cells, said } = await readTable(reader, SEVERAL.subarray(0, SEVERAL.length - 2880));
  expect(cells).toEqual({ c1: [1] });
  expect(said).toMatch(/HDU 3: The file is truncated/);
});

const compressed = { ZIMAGE: true, ZNAXIS: 2, ZNAXIS1: 64, ZNAXIS2: 32 };
const oneRow = (cards: object) => fitsFile(table(['J'], [hex('00000001')], { ...cards }));

test.each([
  [/an image of 3 × 2 pixels and no table/, IMAGE],
  [/a tile-compressed image of 64 × 32/, oneRow(compressed)],
  [/funpack/, oneRow({ ZTABLE: true })],
  [/truncated.*in row 721 of 1,000,000,000,000,000/, oneRow({ NAXIS2: 1e15 })],
  [/HDU 1: The file is truncated.*inside this header/, oneRow({}).subarray(0, 3000)],
  [/claims 1,000,000,000 columns/, oneRow({ TFIELDS: 1e9 })],
  [/Column 1 lies outside/, oneRow({ TFORM1: '99999999999D' })],
  [/TFORM1 is "Z"/, oneRow({ TFORM1: 'Z' })],
])('refuses with %s', async (message, file) => {
  await expect(readTable(reader, file)).rejects.toThrow(message);
});

test('rows past 4 GiB are read from the right place', async () => {
  const rows = 2 ** 30 + 5;
  const head = fitsFile(table(['K'], [], { NAXIS2: rows }));
  // Each row of this file holds its own byte offset.
  const read = async (start: number, end: number) => {
    if (start < head.length) return head.subarray(start, end);
    const bytes = new Uint8Array(end - start);
    for (let at = 0; at + 8 <= bytes.length; at += 8) {
      new DataView(bytes.buffer).setBigInt64(at, BigInt(start + at));
    }
    return bytes;
  };
  const file = { name: 'big.fits', size: head.length + 8 * rows, read };
  const { plan, fields, chunks } = await reader.open(file, openContext());
  const wanted = [{ index: 0, field: fields[0] }];
  const { columns } = await reader.decode({ file, plan, part: chunks.at(-1)!.part, wanted });
  expect(cellsOf(columns[0]).at(-1)).toBe(BigInt(file.size - 8));
});

const MAP = { PIXTYPE: 'HEALPIX', ORDERING: 'RING', NSIDE: 1 };
const SAMPLES = [
  WITH_HEAP,
  ASCII_TABLE,
  SEVERAL,
  fitsFile(table(['12B'], [new Uint8Array(12)], MAP)),
  fitsFile(table(['J', 'B'], [hex('00000003 01')], { ...MAP, INDXSCHM: 'EXPLICIT' })),
  fitsFile(table(['J'], [hex('00000011')], { ...MAP, ORDERING: 'NUNIQ', MOCORDER: 2 })),
];

/** Most of a small file is padding, so these edits aim at the values of cards and at the data. */
function anyAimedMutation(file: Uint8Array) {
  const places = [...file.keys()].filter(
    (at) => at > 2880 && (file[at] % 32 !== 0 || file[at + 1] % 32 !== 0),
  );
  const byte = fc.oneof(fc.constantFrom(...ascii("0123456789-.E PQAXK'")), fc.nat(255));
  return fc.array(fc.tuple(fc.constantFrom(...places), byte), { maxLength: 3 }).map((edits) => {
    const changed = Uint8Array.from(file);
    for (const [at, value] of edits) changed[at] = value;
    return changed;
  });
}

test('a damaged file gives a table or a clear error', async () => {
  const damaged = fc.oneof(...SAMPLES.flatMap((one) => [anyMutation(one), anyAimedMutation(one)]));
  await fc.assert(
    fc.asyncProperty(damaged, (file) => expectSuccessOrInputError(readTable(reader, file))),
    { numRuns: 1000 },
  );
});
