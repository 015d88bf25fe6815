import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMutation } from '../../testing/tables';
import { expectSuccessOrInputError, readTable } from '../testing/read';
import type { ReadOptions } from '../read-options';
import { reader } from './reader';

const read = (text: string | Uint8Array, options: ReadOptions = {}, chunkBytes?: number) =>
  readTable(reader, text, options, chunkBytes);

type Star = { name: string; ra: number };
const byRow = (cells: unknown[]) => Object.fromEntries(cells.entries());
const column = (stars: Star[], key: keyof Star) => stars.map((star) => star[key]);
const arrays = (stars: Star[]) => stars.map(Object.values);
const NAMES = ['name', 'ra'];
const FIELDS = NAMES.map((name) => ({ name }));

const SHAPES: Record<string, (stars: Star[]) => unknown> = {
  records: (stars) => stars,
  'a header and arrays': (stars) => [NAMES, ...arrays(stars)],
  'a wrapper': (stars) => ({ count: stars.length, warnings: [], data: stars }),
  'two wrappers': (stars) => ({ status: { ok: true }, response: { stars } }),
  'TAP, described last': (stars) => ({ data: arrays(stars), metadata: FIELDS }),
  'MAST info': (stars) => ({ info: FIELDS, data: arrays(stars) }),
  'TAP with a status': (stars) => ({
    info: [{ name: 'QUERY_STATUS' }, { name: 'PROVIDER' }],
    columns: FIELDS,
    data: arrays(stars),
  }),
  'names under a key of their own': (stars) => ({ colnames: NAMES, data: arrays(stars) }),
  'MAST tables': (stars) => ({
    data: { Tables: [{ Fields: NAMES.map((Name) => ({ Name })), Rows: arrays(stars) }] },
  }),
  SDSS: (stars) => [
    { TableName: 'Table1', Rows: stars },
    { TableName: 'SqlQuery', Rows: [{ query: '' }] },
  ],
  'arrays by column': (stars) => ({ name: column(stars, 'name'), ra: column(stars, 'ra') }),
  'pandas columns': (stars) => ({
    name: byRow(column(stars, 'name')),
    ra: byRow(column(stars, 'ra')),
  }),
  'pandas index': byRow,
  'pandas split': (stars) => ({ columns: NAMES, index: [...stars.keys()], data: arrays(stars) }),
  'pandas table': (stars) => ({ schema: { fields: FIELDS, primaryKey: ['name'] }, data: stars }),
};

test.each(Object.keys(SHAPES))(
  '%s: the same table, whether it is held whole or streamed',
  async (shape) => {
    for (const length of [1, 2, 2500]) {
      const stars = Array.from({ length }, (_, i) => ({ name: `α "${i}"`, ra: i + 0.5 }));
      const { cells } = await read(JSON.stringify(SHAPES[shape](stars), null, 1), {}, 3000);
      expect(cells).toEqual({ name: column(stars, 'name'), ra: column(stars, 'ra') });
    }
  },
);

test('JSON Lines agree with JSON.parse wherever the window ends', async () => {
  const record = fc.record({
    text: fc.string({ unit: 'grapheme' }).map((text) => `x${text}`),
    real: fc.double({ min: 1e-9, max: 0.9, noNaN: true }),
    flag: fc.boolean(),
  });
  const property = fc.asyncProperty(
    fc.array(record, { minLength: 2 }),
    fc.integer({ min: 1, max: 99 }),
    async (rows, window) => {
      const table = await read(rows.map((row) => JSON.stringify(row)).join('\r\n'), {}, window);
      expect(table.format).toBe('JSON Lines');
      for (const key of ['text', 'real', 'flag'] as const)
        expect(table.cells[key]).toEqual(rows.map((row) => row[key]));
    },
  );
  await fc.assert(property);
});

test.each([
  ['5853498713190525696, null', 'int64', [5853498713190525696n, null]],
  ['18446744073709551615, 1', 'uint64', [2n ** 64n - 1n, 1n]],
  ['18446744073709551615, -1', 'text', ['18446744073709551615', '-1']],
  ['1, 2.0, NaN, -Infinity', 'float64', [1, 2, null, -Infinity]],
  ['"1.5", 2, "", "N/A"', 'float64', [1.5, 2, null, null]],
  ['"1,5", 2.5', 'float64', [1.5, 2.5]],
  ['"007", "12"', 'text', ['007', '12']],
  ['"", "null"', 'text', ['', 'null']],
  ['1, "a", true', 'text', ['1', 'a', 'true']],
  ['"1970-01-02", "1970-01-01T00:00:01Z"', 'timestamp', [86_400_000_000n, 1_000_000n]],
  ['[1, 2.5], [], null, [NaN]', 'list of float64', [[1, 2.5], [], null, [NaN]]],
  ['[[1]], [{"a": "b"}]', 'text', ['[[1]]', '[{"a":"b"}]']],
])('%s are %s', async (values, type, cells) => {
  const table = await read(`{"x": [${values}], "y": [${cells.map(() => 0)}]}`);
  expect([table.types.x, table.cells.x]).toEqual([type, cells]);
});

test('keys, types and date orders that only show late are found', async () => {
  const early = '{"n": 1, "id": "1", "day": "01/02/1970", "pos": null}\n'.repeat(300);
  const table = await read(
    `${early}{"n": 0.5, "id": "a", "day": "01/13/1970", "pos": {"__proto__": 1}}`,
    {},
    500,
  );
  expect(table.types).toEqual({ n: 'float64', id: 'text', day: 'date', 'pos.__proto__': 'int64' });
  expect(table.cells.day[0]).toBe(86_400_000_000n);
});

test('numbers are rounded as JSON.parse rounds them', async () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,12})\.\d{1,12}(e-?\d{1,2})?$/);
  const property = fc.asyncProperty(fc.array(number, { minLength: 20 }), async (texts) => {
    expect((await read(`{"x": [${texts}]}`)).cells.x).toEqual(texts.map(Number));
  });
  await fc.assert(property);
});

test('comments, a Markdown fence and trailing commas are passed over', async () => {
  const text = '```json\n// stars\n[{"a": "//",}, // one\n{"a": "b"},]\n```';
  for (const window of [1, 2, 3, 99])
    expect((await read(text, {}, window)).cells).toEqual({ a: ['//', 'b'] });
});

test('pandas columns with named rows are told from rows by their types', async () => {
  const text =
    '{"ra": {"Vega": 1.5, "Sol": 2.5}, "dec": {"Vega": 3.5, "Sol": 4.5}, "type": {"Vega": "A", "Sol": "G"}}';
  expect((await read(text)).cells).toMatchObject({ index: ['Vega', 'Sol'], ra: [1.5, 2.5] });
});

test('an ambiguous date is asked about, and the options are followed', async () => {
  const text = '[{"day": "01/02/1970", "mag": -99, "id": 7}, {"mag": 1.5, "id": "x"}]';
  expect((await read(text)).notices[0].choices).toHaveLength(2);
  const table = await read(text, { dateOrder: 'mdy', nulls: ['-99'], types: { id: 'int32' } });
  expect(table.cells).toEqual({ day: [86_400_000_000n, null], mag: [null, 1.5], id: [7, null] });
  expect(table.said).toContain('left empty in "id"');
});

test('TAP metadata gives the labels, also with no rows', async () => {
  const field = { name: 'ra', unit: 'deg', ucd: 'pos.eq.ra', description: 'Right ascension' };
  expect((await read(JSON.stringify({ metadata: [field], data: [] }))).fields).toMatchObject([
    field,
  ]);
});

test('rows under their names keep the names, and several tables are offered', async () => {
  expect(
    (await read('{"Vega": {"ra": 1.5, "type": "A"}, "Sol": {"ra": 2.5, "type": "G"}}')).cells.index,
  ).toEqual(['Vega', 'Sol']);
  const text = '{"moons": [{"m": 1}], "planets": [{"p": 1}, {"p": 2}]}';
  expect(await read(text)).toMatchObject({
    cells: { p: [1n, 2n] },
    tables: [{ id: '1' }, { id: '2' }],
  });
  expect((await read(text, { table: 'moons' })).cells).toEqual({ m: [1n] });
  await expect(read(text, { table: '3' })).rejects.toThrow('no table "3"');
});

test.each(['utf8', 'utf16le', 'latin1'] as const)('text in %s is decoded', async (encoding) => {
  const table = await read(
    Buffer.from(
      `${encoding === 'latin1' ? '' : '\ufeff'}[{"é": "Cœur"}]`.replace('œ', 'ö'),
      encoding,
    ),
  );
  expect(table.cells).toEqual({ é: ['Cöur'] });
  expect(table.said.includes('Windows-1252')).toBe(encoding === 'latin1');
});

test.each(
  [
    ['[{"a": 1},\r\n {"é": 1 "b": 2}]', 'line 2, column 10: The JSON has `"b":` where a comma'],
    ['{"a": 1}\n{"a": 2}\n{"a": ', 'line 3, column 7: The JSON is truncated'],
    ['[{"a": "b}]\n', 'line 1, column 8: A quote opens here'],
    ["[{'a': 1}]", 'a name in double quotes'],
    [`[${'{"a": 1},'.repeat(3000)}{}] x`, 'the end of the file'],
    ['['.repeat(100_000), 'limit of 100'],
    [`[{${Array.from({ length: 10_001 }, (_, i) => `"k${i}": 1`)}}]`, '10,000 columns'],
    [`[{"a": "${'x'.repeat(17 * 2 ** 20)}"}]`, 'limit of 16 MiB'],
    ['[]', 'no rows'],
  ].map(([text, message]) => [message, text]),
)('the message says %s', async (message, text) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('a changed file gives a table or a message', async () => {
  const stars = [
    { name: 'a', ra: 1.5 },
    { name: 'é', ra: 2 },
  ];
  for (const shape of Object.values(SHAPES)) {
    const bytes = new TextEncoder().encode(JSON.stringify(shape(stars)));
    await fc.assert(
      fc.asyncProperty(anyMutation(bytes), (changed) => expectSuccessOrInputError(read(changed))),
    );
  }
});

test('any JSON gives a table or a message', async () => {
  await fc.assert(
    fc.asyncProperty(fc.json({ maxDepth: 4, depthSize: 'large' }), (text) =>
      expectSuccessOrInputError(read(text)),
    ),
    { numRuns: 500 },
  );
});

test('labels come with the names, or from arrays beside them', async () => {
  const ra = { name: 'raMean', unit: 'deg', ucd: 'pos.eq.ra', description: 'Mean RA' };
  const described = await read(JSON.stringify({ info: [ra], data: [[1.5], [2.5]] }));
  expect(described.fields).toEqual([{ ...ra, type: 'float64' }]);
  const beside = await read('{"columns": ["z", "v"], "units": ["", "km/s"], "data": [[1, 2]]}');
  expect(beside.fields.map(({ unit }) => unit)).toEqual([undefined, 'km/s']);
});

test('a stray byte does not garble the UTF-8 of its text', async () => {
  const parts = [Buffer.from('[{"a": "éèêë'), Buffer.of(0xe9), Buffer.from('"}]')];
  expect((await read(Buffer.concat(parts))).cells.a).toEqual(['éèêëé']);
});

test('remarks that do not fit the rows are not their names', async () => {
  const { cells } = await read('{"info": [{"name": "STATUS"}], "data": [[1.5, 2.5]]}');
  expect(cells).toEqual({ col1: [1.5], col2: [2.5] });
});

test.each(['"frame": "fk4"', '"equinox": 1950.0'])(
  '%s beside the rows is their system',
  async (member) => {
    const { system } = await read(`{${member}, "data": [{"ra": 1.5, "dec": 2.5}]}`);
    expect(system).toMatchObject({ frame: 'fk4' });
  },
);
