import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../errors';
import { anyMutation } from '../../../testing/tables';
import type { ReadOptions } from '../../read-options';
import type { reader } from '../reader';
import { readText } from '../testing/read';
import { decodeChunk } from './decode';
import { plainWorkspace } from './workspace';

const plain: typeof reader.decode = (request) => decodeChunk(request, plainWorkspace);

async function outcome(...request: Parameters<typeof readText>) {
  try {
    const { opened, ...table } = await readText(...request);
    return table;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

const digits = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength, size: 'max' });
const anyNumber = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value.toExponential()),
  fc
    .tuple(fc.constantFrom('', '-', '+'), digits(8), digits(14))
    .map(([sign, a, b]) => `${sign}${a}.${b}`),
  fc.tuple(digits(20), fc.integer({ min: -345, max: 287 })).map(([a, power]) => `${a}e${power}`),
  // Halfway between two doubles, and next to it.
  fc.bigInt(2n ** 53n, 2n ** 55n).map((value) => `${value}.0e0`),
);

test('decimals are rounded as JavaScript rounds them', async () => {
  const texts = fc.sample(anyNumber, 20_000);
  const { columns } = await readText(`v\n${texts.join('\n')}\n`, { separator: ',' });
  expect(texts.filter((text, row) => !Object.is(columns.v[row], Number(text)))).toEqual([]);
});

const pieces = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 5 });
const anyCell = fc.oneof(
  anyNumber,
  fc.bigInt(-(2n ** 64n), 2n ** 64n).map(String),
  fc
    .date({ noInvalidDate: true, min: new Date(-1e13), max: new Date(1e13) })
    .chain((date) =>
      fc.constantFrom(10, 19, 21, 24).map((length) => date.toISOString().slice(0, length)),
    ),
  pieces(...'0019.-+e '),
  pieces(...'ab,\n\r é', '""', '\\"').map((text) => `"${text}"`),
  fc.oneof(pieces(...'a1 \t#é', '\\N', 'NULL'), pieces(...'a,"\\\n\r ')),
);
const anyCsv = fc
  .array(fc.tuple(fc.tuple(anyCell, anyCell, anyCell), fc.constantFrom('\n', '\n', '\r\n', '\r')))
  .map((rows) => `a,b,c\n${rows.map(([cells, end]) => cells.join() + end).join('')}`);
const anyType = fc.constantFrom('float64', 'int64', 'timestamp', 'date', 'text');
const anyOptions: fc.Arbitrary<ReadOptions> = fc.record(
  {
    separator: fc.constant(','),
    schema: fc.constant('CREATE TABLE t (a TEXT, b DOUBLE, c INT)'),
    types: fc.record({ a: anyType, b: anyType, c: anyType }),
  },
  { requiredKeys: ['separator'] },
);

test('the SIMD scanner, in chunks of any size, agrees with the plain one on the whole', () =>
  fc.assert(
    fc.asyncProperty(
      anyCsv,
      anyOptions,
      fc.integer({ min: 8, max: 500 }),
      async (csv, options, chunkBytes) => {
        const expected = await outcome(csv, options, { decode: plain });
        expect(await outcome(csv, options, { chunkBytes })).toEqual(expected);
      },
    ),
    { numRuns: 300 },
  ));

const regularCell = fc.oneof(
  anyNumber,
  pieces(...'ab é'),
  pieces(...'ab, ', '""').map((text) => `"${text}"`),
);
const oddity = fc.constantFrom(...'"\\,\n\r# ', '\r\n', '\n\n', '""', '\na,b,c\n', '\n,,\n');

test('so it does on long regular text, with a few odd marks anywhere in it', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(regularCell, regularCell, regularCell), { minLength: 7, maxLength: 13 }),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom(3, 20, 600),
      fc.array(fc.tuple(fc.noBias(fc.nat()), oddity), { maxLength: 3 }),
      async (rows, end, times, odd) => {
        const regular = rows.map((cells) => cells.join() + end).join('');
        const body = odd.reduce((text, [place, mark]) => {
          const at = place % text.length;
          return text.slice(0, at) + mark + text.slice(at);
        }, regular.repeat(times));
        const [csv, options] = [`a,b,c${end}${body}`, { separator: ',' }];
        expect(await outcome(csv, options)).toEqual(await outcome(csv, options, { decode: plain }));
      },
    ),
    { numRuns: 100 },
  ));

test.each([
  'Stars;;\nname;ra;seen\n"a;b";1,5;01/02/2024\nc;2,5;13/02/2024\n',
  '# %ECSV 1.0\n# datatype:\n# - {name: a, datatype: int8}\n# - {name: b, datatype: string, subtype: "bool[1]"}\na b\n1 [true]\n',
  '\\a = 1\n|a  |b   |\n|int|char|\n   1 x y\n',
  'Byte-by-byte Description\n 1- 2 I2 h RAh x\n 4- 5 I2 min RAm y\n--------\n01 02\n',
  '#\n#Table\ta:\n#Column\ta\t(I1)\tx\na|b\n-|-\n1|2\n#Table\tb:\nc|d\n-|-\n3|4\n',
  'name   ra  dec\nM 31  1.5  2.5\nVega       4.5\nSun   5.5  6.5\n',
])('a damaged file gives a table or a message, %#', (content) =>
  fc.assert(
    fc.asyncProperty(anyMutation(new TextEncoder().encode(content)), async (bytes) => {
      expect(await outcome(bytes, {}, { chunkBytes: 9 })).toEqual(
        await outcome(bytes, {}, { decode: plain }),
      );
    }),
  ),
);
