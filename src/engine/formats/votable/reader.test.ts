import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../limits';
import type { Cell } from '../../table/field';
import { memoryFile, openContext } from '../../testing/files';
import { anyMutation } from '../../testing/tables';
import { expectSuccessOrInputError, readTable } from '../testing/read';
import { fitsFile, hex, table as fitsTable } from '../fits/testing/build';
import { reader } from './reader';

const votable = (inside: string) => `<VOTABLE><RESOURCE>${inside}</RESOURCE></VOTABLE>`;
const table = (fields: string, data: string, attributes = '') =>
  `<TABLE ${attributes}>${fields}<DATA>${data}</DATA></TABLE>`;
const rows = (...all: string[][]) =>
  `<TABLEDATA>${all.map((row) => `\n<TR><TD>${row.join('</TD><TD>')}</TD></TR>`).join('')}</TABLEDATA>`;
const stream = (kind: string, bytes: Uint8Array) =>
  `<${kind}><STREAM encoding="base64">${Buffer.from(bytes).toString('base64')}</STREAM></${kind}>`;
const field = (attributes: string, inside = '') =>
  `<FIELD name="a" ${attributes}>${inside}</FIELD>`;
const INT = field('datatype="int"');
const TEXT = field('datatype="char" arraysize="*"');

test.each<[string, string, string, Cell]>([
  ['datatype="boolean"', 'true', '54', true],
  ['datatype="boolean"', '?', '3f', null],
  ['datatype="bit" arraysize="3"', '101', 'a0', [true, false, true]],
  ['datatype="unsignedByte"', '0xff', 'ff', 255],
  ['datatype="short"', '-99', 'ff9d', null],
  ['datatype="int" arraysize="*"', '1 -99', '00000002 00000001 ffffff9d', [1, null]],
  ['datatype="short" arraysize="2x*"', '1 2', '00000002 0001 0002', [1, 2]],
  ['datatype="long"', '9007199254740993', '0020000000000001', 9007199254740993n],
  ['datatype="float"', '-Inf', 'ff800000', -Infinity],
  ['datatype="float"', '-', '7fc00000', null],
  ['datatype="double"', 'NaN', '7ff8000000000000', null],
  ['datatype="floatComplex"', '1 -2', '3f800000 c0000000', [1, -2]],
  ['datatype="char" arraysize="4"', ' M1 ', '4d310078', 'M1'],
  ['datatype="char" arraysize="2x2"', 'a bc', '61006263', ['a', 'bc']],
  ['datatype="unicodeChar" arraysize="8*"', '&#945;', '00000001 03b1', 'α'],
  [
    'datatype="char" arraysize="10" xtype="timestamp"',
    '1970-01-02',
    '313937302d30312d3032',
    86_400_000_000n,
  ],
])('%s reads alike in every serialization', async (attributes, text, bytes, cell) => {
  const declared = field(attributes, '<VALUES null="-99"/>');
  const cells = async (data: string) =>
    (await readTable(reader, votable(table(declared, data)))).cells.a;
  expect(await cells(rows([text], ['']))).toEqual([cell, null]);
  expect(await cells(stream('BINARY', hex(bytes)))).toEqual([cell]);
  expect(await cells(stream('BINARY2', hex(`00${bytes}80${bytes}`)))).toEqual([cell, null]);
});

test('in a file from astropy, the length of a 2-D array counts its slices', async () => {
  const pairs = field('datatype="short" arraysize="2x*"');
  const xml = votable(table(pairs, stream('BINARY', hex('00000001 0001 0002'))));
  const { cells } = await readTable(reader, `<!-- Produced with astropy.io.votable -->${xml}`);
  expect(cells.a).toEqual([[1, 2]]);
});

test('a stream longer than the limit on one cell is read as it arrives', async () => {
  const row = Buffer.alloc(100_003, 'x');
  const count = Math.ceil(LIMITS.lineBytes / row.length);
  const data = stream('BINARY', Buffer.concat(Array(count).fill(row)));
  const { cells } = await readTable(
    reader,
    votable(table(field(`arraysize="${row.length}"`), data)),
  );
  expect(cells.a.map((cell) => (cell as string).length)).toEqual(Array(count).fill(row.length));
});

test('inline FITS takes its labels from the FIELDs', async () => {
  const data = stream('FITS', fitsFile(fitsTable(['J'], [hex('00000007')])));
  const file = memoryFile('a.vot', votable(table(field('datatype="int" unit="K"'), data)));
  expect(await reader.open(file, openContext())).toMatchObject({
    decoder: 'fits',
    fields: [{ name: 'a', type: 'int32', unit: 'K' }],
    chunks: [{ rows: 1 }],
  });
});

const SEVERAL = votable(
  table(INT, rows(), 'ID="model"') +
    table('', rows(['1']), 'ref="model"') +
    table(INT, stream('BINARY2', hex('00 00000002')), 'name="Stars"'),
);

test('of several tables, the first with rows opens and the others can be chosen', async () => {
  const first = await readTable(reader, SEVERAL);
  expect(first.cells).toEqual({ a: [1] });
  expect(first.said).toMatch(/3 tables; this is table 2/);
  expect((await readTable(reader, SEVERAL, { table: 'stars' })).cells).toEqual({ a: [2] });
  expect((await readTable(reader, SEVERAL, { table: '1' })).cells).toEqual({ a: [] });
  await expect(readTable(reader, SEVERAL, { table: '4' })).rejects.toThrow(/no table "4"/);
});

test('values outside the declared type, uneven rows and an overflow are not lost in silence', async () => {
  const overflow = '<INFO name="QUERY_STATUS" value="OVERFLOW"/>';
  const data = rows(['1'], ['2', '3'], ['12:30:00']);
  const { cells, said } = await readTable(reader, votable(table(INT, data) + overflow));
  expect(cells.a).toEqual(['1', '12:30:00']);
  expect(said).toMatch(/1 row is left out.*line 3.*\n.*read as text.*\n.*row limit/);
});

test.each<[string, BufferEncoding, string]>([
  ['UTF-8', 'utf8', 'é'],
  ['UTF-8', 'utf16le', 'é'],
  ['UTF-8', 'latin1', 'é'],
  ['ISO-8859-1', 'latin1', 'é'],
  ['ISO-8859-1', 'utf8', 'é'],
  ['ISO-8859-7', 'latin1', 'ι'],
])('declared as %s and saved as %s', async (declared, encoding, letter) => {
  const xml = `\n<?xml version="1.0" encoding="${declared}"?>${votable(table(TEXT, rows(['é'])))}`;
  expect((await readTable(reader, Buffer.from(xml, encoding))).cells.a).toEqual([letter]);
});

test('one stray byte leaves the UTF-8 around it as it is', async () => {
  const bytes = Buffer.from(votable(table(TEXT, rows(['α'], ['#']))));
  bytes[bytes.indexOf('#')] = 0xb0;
  const { cells, said } = await readTable(reader, bytes);
  expect(cells.a).toEqual(['α', '°']);
  expect(said).toMatch(/not UTF-8/);
});

const withEntity = '<!DOCTYPE VOTABLE [<!ENTITY e SYSTEM "other.txt">]>';

test.each([
  [
    /reported an error: "No column foo"/,
    votable('<INFO name="QUERY_STATUS" value="ERROR">No column foo</INFO>'),
  ],
  [/reported an error: "No such name"/, votable('<INFO name="ERROR"> No such name </INFO>')],
  [/holds no table/, votable('')],
  [/root element is <html>/, '<html></html>'],
  [/line 2: The file is truncated/, SEVERAL.slice(0, SEVERAL.indexOf('</TD>'))],
  [/truncated: it ends inside row 2/, votable(table(INT, stream('BINARY', hex('00000001 00'))))],
  [/Row 1 claims more/, votable(table(TEXT, stream('BINARY', hex('7fffffff'))))],
  [/follows no links/, votable(table(INT, '<BINARY><STREAM href="rows.bin"/></BINARY>'))],
  [/undefined entity/, withEntity + votable(table(TEXT, rows(['&e;'])))],
  [/nested more than/, votable('<GROUP>'.repeat(LIMITS.documentDepth))],
  [/more than 10,000 columns/, votable(table(INT.repeat(LIMITS.columns + 1), ''))],
  [/longer than the limit/, votable(table(TEXT, rows(['x'.repeat(LIMITS.lineBytes + 1)])))],
])('refuses with %s', async (message, xml) => {
  await expect(readTable(reader, xml)).rejects.toThrow(message);
});

test('a damaged file gives a table or a clear error', async () => {
  const lists =
    field('datatype="short" arraysize="2x*"') + field('datatype="char" arraysize="2x2"');
  const samples = [
    SEVERAL,
    votable(table(lists, rows(['1 2', 'abcd']))),
    votable(table(lists, stream('BINARY', hex('00000002 00010002 61626364'.repeat(20))))),
  ];
  const damaged = fc.oneof(...samples.map((xml) => anyMutation(Buffer.from(xml))));
  await fc.assert(
    fc.asyncProperty(damaged, (file) => expectSuccessOrInputError(readTable(reader, file))),
    { numRuns: 1500 },
  );
});

test("VizieR's warning of a cut result is passed on", async () => {
  const warning = '<INFO name="Warning" value="truncated result (maxtup=1)"/>';
  const { said } = await readTable(reader, votable(table(INT, rows(['1'])) + warning));
  expect(said).toMatch(/row limit/);
});

test('the reply to a SIMBAD script opens, and its lines keep their numbers', async () => {
  const preamble = '::script::::\nquery id <M1> & more\n::data::::\n\n<?xml version="1.0"?>';
  const { cells, said } = await readTable(
    reader,
    preamble + votable(table(INT, rows(['1'], ['2', '3']))),
  );
  expect(cells.a).toEqual([1]);
  expect(said).toMatch(/line 7/);
});
