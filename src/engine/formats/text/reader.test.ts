import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../limits';
import { memoryFile, openContext } from '../../testing/files';
import { decodeText } from './encoding';
import { reader } from './reader';
import { readText } from './testing/read';

const STARS = { name: ['Vega', 'Canopus'], ra: [279.23, 95.99], dec: [38.78, -52.7] };
const CSV = 'name,ra,dec\nVega,279.23,38.78\nCanopus,95.99,-52.7\n';
const bytesOf = (text: string, encoding: BufferEncoding) =>
  new Uint8Array(Buffer.from(text, encoding));
const micros = (iso: string) => BigInt(Date.parse(iso)) * 1000n;

/** A file whose odd row is far from both the head and the tail that `open` samples. */
const buried = (header: string, usual: string, odd: string) =>
  `${header}\n${`${usual}\n`.repeat(40_000)}${odd}\n${`${usual}\n`.repeat(4000)}`;

describe('spellings of one table', () => {
  test.each<[string, string | Uint8Array]>([
    ['tabs', CSV.replaceAll(',', '\t')],
    ['bars and padding', CSV.replaceAll(',', ' | ')],
    ['spaces', CSV.replaceAll(',', '  ')],
    ['semicolons and decimal commas', CSV.replaceAll(',', ';').replaceAll('.', ',')],
    ['quoted decimal commas', CSV.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"')],
    ['CRLF', CSV.replaceAll('\n', '\r\n')],
    ['CR', CSV.replaceAll('\n', '\r')],
    ['no last line end', CSV.trim()],
    ['every cell quoted', CSV.replace(/[^,\n]+/g, '"$&"')],
    ['single quotes', CSV.replace(/[a-zA-Z]+/g, "'$&'")],
    ['a separator after each row', CSV.replaceAll('\n', ',\n')],
    ['a sep= line', `sep=:\n${CSV.replaceAll(',', ':')}`],
    ['titles and empty rows', `Bright stars,,\nBy: Ana, 2024\n,,\n${CSV},,\n\n`],
    ['a row of totals', `${CSV}Total,375.22,\n`],
    ['two files end to end', CSV.replace('Canopus', 'name,ra,dec\nCanopus')],
    ['a full row of totals', `${CSV}Total,375.22,-13.92\n`],
    ['comments around', `# one, "two\n${CSV}# the end\n`],
    ['a commented header', `# made with numpy\n# ${CSV.replaceAll(',', ' ')}`],
    ['a row of units', CSV.replace('dec\n', 'dec\n,deg,deg\n')],
    [
      'a drawn table',
      CSV.replace('dec\n', 'dec\n---,---,---\n').replace(/.+/g, ',$&,').replaceAll(',', '|'),
    ],
    ['a typographic minus', CSV.replace('-', '−')],
    ['a UTF-8 mark', `\ufeff${CSV}`],
    ['UTF-16 with a mark', bytesOf(`\ufeff${CSV}`, 'utf16le')],
    ['big-endian UTF-16 with none', new Uint8Array(Buffer.from(CSV, 'utf16le').swap16())],
  ])('%s', async (_, content) => {
    const { columns, malformed, opened } = await readText(content);
    expect(columns).toEqual(STARS);
    expect(malformed).toEqual([]);
    expect((await readText(content, opened.detected)).columns).toEqual(STARS);
  });
});

describe('values', () => {
  test.each([
    ['int64', ['5853498713190525697', '-3'], [5853498713190525697n, -3n]],
    ['uint64', ['18446744073709551615', '1'], [18446744073709551615n, 1n]],
    ['text', ['18446744073709551616', '1'], ['18446744073709551616', '1']],
    ['text', ['5853498713190525697', '1.5', '7'], ['5853498713190525697', '1.5', '7']],
    ['int64', ['5853498713190525697.0', '1'], [5853498713190525697n, 1n]],
    ['float64', ['１２．５', '#DIV/0!'], [12.5, null]],
    ['text', ['007', '12'], ['007', '12']],
    ['float64', ['-00', '12'], [-0, 12]],
    ['float64', ['1.5D+03', '2E3', '001.25', '-inf'], [1500, 2000, 1.25, -Infinity]],
    ['float64', ['"1,234.5"', '12 345.5'], [1234.5, 12345.5]],
    ['float64', ['1.5', 'NaN', 'null', '--', ''], [1.5, null, null, null, null]],
    ['text', ['NA', 'NULL', '"NULL"', '""', '', 'x'], ['NA', null, 'NULL', '', null, 'x']],
    ['text', ['-00:30:00', '12 30 00'], ['-00:30:00', '12 30 00']],
    ['text', ['+12.30.00.5', '-00.30.00'], ['+12.30.00.5', '-00.30.00']],
    ['text', ['12:30:00S', '01:02:03N'], ['12:30:00S', '01:02:03N']],
    ['float64', ['020500.0', '-003000'], [20500, -3000]],
    ['int64', ['+123000', '-003000'], [123000n, -3000n]],
    ['bool', ['True', 'FALSE'], [true, false]],
    ['date', ['2024-02-29', 'Mar 14 2007'], [micros('2024-02-29'), micros('2007-03-14')]],
    [
      'timestamp',
      ['2024-01-02', '2024-01-02 03:04:05.5'],
      [micros('2024-01-02'), micros('2024-01-02T03:04:05.5Z')],
    ],
  ])('%s from %j', async (type, texts, cells) => {
    const rows = texts.map((text, i) => `${i},${text}\n`);
    const { types, columns } = await readText(`n,v\n${rows.join('')}`);
    expect([types[1], columns.v]).toEqual([type, cells]);
  });

  test.each([
    ['12', '1.5', 'float64', 1.5],
    ['12', '-00', 'float64', -0],
    ['+12', '-0', 'float64', -0],
    ['12', 'many', 'text', 'many'],
    ['12', '0012', 'text', '0012'],
    ['5853498713190525697', '1.5', 'text', '1.5'],
    ['', '2024-01-02', 'date', micros('2024-01-02')],
    ['2024-01-02', '2024-01-02T01:00', 'timestamp', micros('2024-01-02T01:00Z')],
  ])('a late value widens a column of "%s" and "%s"', async (usual, odd, type, cell) => {
    const content = buried('n,v', `1,${usual}`, `1,${odd}`);
    const { types, columns } = await readText(content, {}, { chunkBytes: 50_000, only: [1] });
    expect([types[1], columns.v[40_000]]).toEqual([type, cell]);
  });

  test('dotted angles are no dates under the name of a coordinate', async () => {
    const { types, notices } = await readText('RAJ2000,Dec,date\n05.10.30,12.11.45,25.10.30\n');
    expect([types, notices]).toEqual([['text', 'text', 'date'], '']);
  });

  test('a stray word among numbers is named, and can be read as missing', async () => {
    const content = 'n,v\n1,1.5\n2,2.5\n3,about 3\n';
    const [notice] = (await readText(content)).opened.notices;
    expect(notice.message).toMatch('"about 3" (line 4)');
    expect((await readText(content, notice.choices![0].read)).columns.v).toEqual([1.5, 2.5, null]);
  });

  test('Windows-1252 is read even when it first shows late', async () => {
    const content = bytesOf(buried('n,v', '1,a', '1,\x80 Aldebar\xe1n'), 'latin1');
    const { columns, notices } = await readText(content, {}, { only: [1] });
    expect(columns.v[40_000]).toBe('€ Aldebarán');
    expect(notices).toMatch('Windows-1252');
    expect(decodeText(bytesOf('\x93\xe9\x94', 'latin1'))).toBe('“é”');
  });

  test.each([
    ['01/02/2024', micros('2024-02-01'), micros('2024-01-02')],
    ['1,234', 1.234, 1234n],
  ])('%s is ambiguous, so a notice asks', async (text, guess, other) => {
    const content = `n;v\n1;${text}\n`;
    const { opened, columns } = await readText(content);
    const answers = opened.notices[0].choices!.map(
      async ({ read }) => (await readText(content, read)).columns.v[0],
    );
    expect(columns.v).toEqual([guess]);
    expect(new Set(await Promise.all(answers))).toEqual(new Set([guess, other]));
  });
});

describe('rows', () => {
  test('quotes keep separators, quotes and line breaks, wherever the chunks end', async () => {
    const content = 'n,v\n1,"a,b"\n2,"x\n3,y\r\n4,""z"""\n5,5" wide\n';
    for (let chunkBytes = 1; chunkBytes < content.length; chunkBytes++) {
      const { columns } = await readText(content, {}, { chunkBytes });
      expect(columns.v).toEqual(['a,b', 'x\n3,y\r\n4,"z"', '5" wide']);
    }
  });

  test.each([[[]], [[0]], [[0, 1, 2]]])(
    'malformed rows are the same for columns %j',
    async (only) => {
      const content = 'a,b,c\n1,2,3\n4,5\n"x\ny",2,3\n1,2,3,4\n7,8,9\n';
      const { rows, malformed } = await readText(content, {}, { only, chunkBytes: 7 });
      expect([rows, malformed]).toEqual([3, [3, 6]]);
    },
  );

  test('rows may leave out their empty last cells when many do', async () => {
    const { columns, notices } = await readText('a,b,c\n1,2\n3,4,x\n5,6\n7,8\n');
    expect(columns.c).toEqual([null, 'x', null, null]);
    expect(notices).toMatch('end early');
  });

  test('a name that starts with # is data in a file with no comments', async () => {
    const { columns } = await readText('name,v\nM31,1\n#12,2\n# a remark\n');
    expect(columns.name).toEqual(['M31', '#12']);
  });

  test('aligned columns keep their spaces and blanks', async () => {
    const lines = [
      'name       ra           mag',
      'Alpha Cen  14 39 36.5  -0.3',
      'Vega       18 36 56.3',
      'M 31       00 42 44.3   3.4',
    ];
    expect((await readText(lines.join('\n'))).columns).toEqual({
      name: ['Alpha Cen', 'Vega', 'M 31'],
      ra: ['14 39 36.5', '18 36 56.3', '00 42 44.3'],
      mag: [-0.3, null, 3.4],
    });
  });

  test.each([
    ['1.5,2.5\n3.5,4.5\n', { col1: [1.5, 3.5], col2: [2.5, 4.5] }],
    ['(b c,0.5)\n(d,1.5)\n', { col1: ['b c', 'd'], col2: [0.5, 1.5] }],
    ['name\nNGC 1\nNGC 2\n', { name: ['NGC 1', 'NGC 2'] }],
    ['flux\n1,5\n2,5\n', { flux: [1.5, 2.5] }],
    ['from,to\nLAS,PHX\n', { from: ['LAS'], to: ['PHX'] }],
    ['ra,dec\n', { ra: [], dec: [] }],

    ['a,,a\n1.5,2.5,3.5\n', { a: [1.5], col2: [2.5], a_2: [3.5] }],
    [
      'ra dec\nVega 1.5 2.5\nM31 3.5 4.5\n',
      { col1: ['Vega', 'M31'], ra: [1.5, 3.5], dec: [2.5, 4.5] },
    ],
    [
      'star,2019,2020\nVega,1.5,2.5\nM31,3.5,4.5\n',
      { star: ['Vega', 'M31'], 2019: [1.5, 3.5], 2020: [2.5, 4.5] },
    ],
  ])('the header of %j', async (content, columns) => {
    expect((await readText(content)).columns).toEqual(columns);
  });
});

describe('options', () => {
  test('names, nulls, types and skipped lines are honoured', async () => {
    const { columns, notices } = await readText('x:y:z\n1:-999:7\n2:3.5:no\n', {
      separator: ':',
      skipLines: 1,
      header: false,
      names: ['__proto__', '', 'n'],
      nulls: ['-999'],
      types: { n: 'int32' },
    });
    expect(Object.entries(columns)).toEqual([
      ['__proto__', [1n, 2n]],
      ['col2', [null, 3.5]],
      ['n', [7, null]],
    ]);
    expect(notices).toMatch('not int32');
  });

  test('`lines` keeps every line as it is', async () => {
    const { columns } = await readText(
      '\ufeff# "a, b\r\n\n  señor \nNULL',
      { format: 'lines' },
      { chunkBytes: 3 },
    );
    expect(columns).toEqual({ line: ['# "a, b', '', '  señor ', 'NULL'] });
  });
});

describe('refusals', () => {
  test.each<[string | Uint8Array, RegExp]>([
    ['', /empty/],
    [' \n\n', /empty/],
    ['# only\n# comments\n', /no rows/],
    ['<!DOCTYPE html><html>', /HTML page/],
    ['%PDF-1.7\n', /PDF/],
    [bytesOf('\x89PNG\r\n', 'latin1'), /PNG image/],
    [bytesOf('\xfd7zXZ \xc2\xe5\xe3\xe0 \xc2\xe5\xe3\xe0 \xc2\xe5\xe3\xe0', 'latin1'), /with xz/],
    [Uint8Array.from({ length: 500 }, (_, i) => i * 37), /binary/],
    ['x=1 y=2 z=3 w=4\n', /plain text/],
    ['CREATE TABLE t (a INT);', /schema/],
    ['a,b\n1,2\n"x,3\n4,5\n', /line 3: A quote/],
    ['a,b\n1,2\n"x,3\n4,5\n"y",6\n', /line 3: A quote/],
    ['1,'.repeat(LIMITS.columns) + '1\n', /10,001 columns/],
  ])('bad input %#', async (content, message) => {
    await expect(readText(content)).rejects.toThrow(message);
  });

  test('a line past the limit is refused, first or late', async () => {
    const long = 'x'.repeat(LIMITS.lineBytes + 1);
    await expect(readText(long)).rejects.toThrow(/line 1: .*limit/);
    await expect(readText(buried('a,b', '1,c', `1,${long}`))).rejects.toThrow(
      /line 40002: .*limit/,
    );
  });
});

test('opening reads only the ends of a file', async () => {
  const file = memoryFile('big.csv', CSV + 'Sun,1.5,2.5\n'.repeat(300_000));
  let read = 0;
  const counting = {
    ...file,
    read: (start: number, end: number) => ((read += end - start), file.read(start, end)),
  };
  await reader.open(counting, openContext());
  expect(read).toBeLessThan(file.size / 10);
});
