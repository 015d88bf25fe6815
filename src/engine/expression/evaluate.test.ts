import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Batch, batchOf, takeRows } from '../table/batch';
import { textsOf } from '../table/cell-text';
import { typeOf } from '../table/column';
import { rowRange } from '../table/reshape';
import { cellsOf, numbersOf } from '../table/values';
import { anyCell } from '../testing/tables';
import { compile } from './compile';
import { evaluate, evaluateMask } from './evaluate';
import { scopeOf } from './testing/scope';

const GAIA_ID = 5853498713190525699n;
const micros = (iso: string) => BigInt(Date.parse(`${iso}Z`)) * 1000n;
const table = batchOf([
  [{ name: 'x', type: 'float64' }, [1.5, -2.5, null, NaN]],
  [{ name: 'f', type: 'float32' }, [0.5, 4, NaN, null]],
  [{ name: 'n', type: 'int32' }, [7, -7, 0, null]],
  [{ name: 'id', type: 'int64' }, [GAIA_ID, GAIA_ID + 1n, -(2n ** 63n), null]],
  [{ name: 'u', type: 'uint64' }, [2n ** 64n - 1n, GAIA_ID, 0n, null]],
  [{ name: 's', type: 'text' }, ['α Cen A', ' 12 ', '', null]],
  [{ name: 'ra', type: 'float64' }, [359.5, 0.5, 180, null]],
  [{ name: 'dec', type: 'float64' }, [0, 0.5, 90, null]],
  [{ name: 'ok', type: 'bool' }, [true, false, null, true]],
  [{ name: 'v', type: 'list', item: 'int32' }, [[1, 2, 3], [], null, [null]]],
  [
    { name: 't', type: 'timestamp' },
    [...['2024-01-01T00:00', '2023-01-01T23:59', '1969-12-31T12:30'].map(micros), null],
  ],
]);

function run(text: string, batch: Batch = table, more = {}) {
  const expression = compile(text, batch.fields);
  const column = evaluate(expression, scopeOf(batch, more));
  expect([typeOf(column), column.length]).toEqual([expression.type, batch.rows]);
  return column;
}

/** The rows as text, with _ for null. */
const shown = (text: string) =>
  textsOf(run(text))
    .map((cell) => cell ?? '_')
    .join('|');

describe.each<[string, Record<string, string>]>([
  [
    'arithmetic',
    {
      'x * 2 + f': '3.5|-1|_|_',
      'n / 2': '3.5|-3.5|0|_',
      '14 / n': '2|-2|_|_',
      'n % 4': '3|-3|0|_',
      '8 % n': '1|1|_|_',
      'x ^ 0': '1|1|_|_',
      '-n': '-7|7|0|_',
      'round(x)': '2|-3|_|_',
      'round(n * 111, -2)': '800|-800|0|_',
      'ceil(x / 10)': '1|0|_|_',
      'ln(n / 7)': '0|_|_|_',
      'sqrt(f) + null': '_|_|_|_',
    },
  ],
  [
    '64-bit integers stay exact',
    {
      [`id = ${GAIA_ID}`]: 'true|false|false|_',
      'id > u': 'false|true|false|_',
      'u = 18446744073709551615': 'true|false|false|_',
      [`id - ${GAIA_ID}`]: '0|1|_|_',
      'id % 10': '9|0|-8|_',
      'id * 2': '_|_|_|_',
      'u + 1': `_|${GAIA_ID + 1n}|1|_`,
      'div(id, 34359738368)': '170359234|170359234|-268435456|_',
      'abs(id)': `${GAIA_ID}|${GAIA_ID + 1n}|_|_`,
      'n * 2147483647 * 1000003': '15032430626156587|-15032430626156587|0|_',
      'coalesce(u, 5)': `18446744073709551615|${GAIA_ID}|0|5`,
      'integer(text(id)) = id': 'true|true|true|_',
      'integer(u)': `_|${GAIA_ID}|0|_`,
    },
  ],
  [
    'null and NaN behave as null does in SQL',
    {
      'x is null': 'false|false|true|true',
      's is not null': 'true|true|true|false',
      'x != 1.5': 'false|true|_|_',
      'not ok': 'false|true|_|false',
      'ok and x > 0': 'true|false|_|_',
      'ok or x > 0': 'true|false|_|true',
      'null and ok': '_|false|_|_',
      'ok = (n > 0)': 'true|true|_|_',
      'n in (7, null)': 'true|_|_|_',
      'n not in (7, x)': 'false|true|_|_',
      'n in (1, 2, 3, 4, 5, 6, 7.0, 8, 0)': 'true|false|true|_',
      'n not in (1, 2, 3, 4, 5, 6, 7, 8, null)': 'false|_|_|_',
      [`id in (1, 2, 3, 4, 5, 6, 7, 8, ${GAIA_ID})`]: 'true|false|false|_',
      'n between -7 and 0': 'false|true|true|_',
      "if(ok, s, 'no')": 'α Cen A|no|no|_',
      'coalesce(x, n, 9)': '1.5|-2.5|0|9',
      'nullif(n, 0)': '7|-7|_|_',
      'min(x, n)': '1.5|-7|0|_',
      "greatest(s, 'b')": 'α Cen A|b|b|b',
      'text(x)': '1.5|-2.5|_|_',
    },
  ],
  [
    'text and lists',
    {
      "s < 'α Cen B'": 'true|true|true|_',
      "s == ''": 'false|false|true|_',
      'upper(trim(s))': 'Α CEN A|12||_',
      'length(s)': '7|4|0|_',
      'substr(s, 3, 3)': 'Cen|2 ||_',
      'substr(s, -1)': 'A| ||_',
      "concat(n, ':', ok)": '7:true|-7:false|_|_',
      "replace(s, ' ', '$&')": 'α$&Cen$&A|$&12$&||_',
      "split_part(s, ' ', 2)": 'Cen|12||_',
      "contains(s, 'Cen') and starts_with(s, 'α') and ends_with(lower(s), 'a')":
        'true|false|false|_',
      'number(s)': '_|12|_|_',
      'integer(x)': '1|-2|_|_',
      'item(v, -1)': '3|_|_|_',
      'length(v)': '3|0|_|1',
    },
  ],
  [
    'the sky',
    {
      'sky_lat()': '0|0.5|90|_',
      "in_cone(hms('00:00:00'), dms('-00:30:00'), 2 / 2)": 'true|false|false|_',
      'not in_box(359, 1, -1, 1)': 'false|false|true|_',
      "in_polygon('icrs', 358, -1, 0, -1, 0, 2, 358, 2)": 'true|false|false|_',
      'healpix(0)': '4|4|2|_',
      'div(healpix(29), 288230376151711744)': '4|4|2|_',
      'round(separation(ra, dec, 0, 90), 9)': '90|89.5|0|_',
    },
  ],
  [
    'times',
    {
      "t >= '2024-01-01'": 'true|false|false|_',
      "t between '1 Jan 2023' and '2023-01-02'": 'false|true|false|_',
      'date(t)': '2024-01-01|2023-01-01|1969-12-31|_',
      "concat(year(t), ' ', month(t), ' ', day(t), ' ', hour(t), ' ', minute(t))":
        '2024 1 1 0 0|2023 1 1 23 59|1969 12 31 12 30|_',
      'weekday(t)': '1|7|3|_',
      "concat(week_year(t), '/', week(t))": '2024/0|2022/51|1969/51|_',
      'year_month(t)': '2024-01|2023-01|1969-12|_',
      'floor(mjd(t))': '60310|59945|40586|_',
      'from_unix(unix(t)) = t': 'true|true|true|_',
      'from_mjd(n / 7 * 1e9)': '_|_|1858-11-17T00:00:00|_',
      'year(s)': '_|_|_|_',
    },
  ],
])('%s', (_topic, cases) => {
  test.each(Object.entries(cases))('%s', (text, expected) => expect(shown(text)).toBe(expected));

  test('a chunk of one row or of none gives the same rows', () => {
    for (const text of Object.keys(cases)) {
      const single = [0, 1, 2, 3].flatMap((row) => cellsOf(run(text, takeRows(table, [row]))));
      expect(single).toEqual(cellsOf(run(text)));
      run(text, takeRows(table, []));
    }
  });
});

test.each<[string, unknown]>([
  ['-2 ^ 2 + 2 ** 3 ** 2 * 2 ^ -1', 252],
  ['10 - 3 - 2 * (1 + 1)', 3n],
  ['NOT 1 > 2 && !false || FALSE', true],
  ['true or true and false', true],
  ['1 between 0 and 2 and 3 <> 4', true],
  ["'it''s \\'", "it's \\"],
  ['degrees(atan2(1, 1))', 45],
  ["jd('2000-01-01 12:00')", 2451545],
  ["week('2018-12-31')", 52],
  ["timestamp('2300-01-01T00:00:00.000001') > '2300-01-01'", true],
  ['round(esi(0.431, 0.532), 3)', 0.645],
  ['esi(0, 1)', null],
  ["hms('05:30:00') + dms('-00:30:00')", 82],
  ["dms('north')", null],
])('%s is a constant in every row', (text, value) => {
  expect(cellsOf(run(text))).toEqual(Array(4).fill(value));
});

test('a mask keeps only the rows that are true', () => {
  const mask = (text: string) => [...evaluateMask(compile(text, table.fields), scopeOf(table))];
  expect(mask('not x < 0')).toEqual([1, 0, 0, 0]);
  expect(mask('ok')).toEqual([1, 0, 0, 1]);
  expect(mask('1 < 2')).toEqual([1, 1, 1, 1]);
});

test('the fast path for ranges keeps the rows that the plain one finds true', () => {
  const edges = [0, -0, 1, -1, 0.1, 1 + 2 ** -52, 5e-324, 2 ** 53];
  const cells = [...edges, Infinity, -Infinity, NaN, null];
  const batch = batchOf([
    [{ name: 'x', type: 'float64' }, cells],
    [{ name: 'f', type: 'float32' }, cells.toReversed()],
    [{ name: 'n', type: 'int64' }, cells.map((_, i) => (i ? BigInt(i - 3) : null))],
  ]);
  const limit = fc.constantFrom(...edges, '-0.0', '1e999', 'null', 'f');
  const operator = fc.constantFrom('<', '<=', '=', '!=', '>=', '>', 'between -1 and');
  const condition = fc.tuple(fc.constantFrom('x', 'f', 'n', 'not x'), operator, limit);
  fc.assert(
    fc.property(fc.array(condition, { minLength: 1, maxLength: 3 }), (conditions) => {
      const text = conditions.map((parts) => parts.join(' ')).join(' and ');
      const mask = evaluateMask(compile(text, batch.fields), scopeOf(batch));
      expect([...mask]).toEqual(cellsOf(run(text, batch)).map(Number));
    }),
    { numRuns: 500 },
  );
});

test('integer arithmetic and comparison equal those of bigints', () => {
  const integer = fc.oneof(anyCell.int64, fc.bigInt(-(2n ** 54n), 2n ** 54n), fc.bigInt(-3n, 3n));
  const fit = (value: bigint) => (BigInt.asIntN(64, value) === value ? value : null);
  const pairs = fc.array(fc.tuple(integer, integer), { minLength: 20 });
  fc.assert(
    fc.property(pairs as fc.Arbitrary<[bigint, bigint][]>, (rows) => {
      const batch = batchOf([
        [{ name: 'a', type: 'int64' }, rows.map(([a]) => a)],
        [{ name: 'b', type: 'int64' }, rows.map(([, b]) => b)],
      ]);
      const rules: Record<string, (a: bigint, b: bigint) => unknown> = {
        'a + b': (a, b) => fit(a + b),
        'a - b': (a, b) => fit(a - b),
        'a * b': (a, b) => fit(a * b),
        'a % b': (a, b) => (b ? a % b : null),
        'div(a, b)': (a, b) => (b ? fit(a / b) : null),
        'a <= b': (a, b) => a <= b,
        'a + 1 > a': (a) => fit(a + 1n) !== null || null,
      };
      for (const [text, rule] of Object.entries(rules)) {
        expect(cellsOf(run(text, batch))).toEqual(rows.map(([a, b]) => rule(a, b)));
      }
    }),
  );
});

describe('random draws', () => {
  const draw = (text: string, rows: number, more = {}) => [
    ...numbersOf(run(text, { fields: [], columns: [], rows }, more)),
  ];
  const mean = (text: string) => draw(text, 100_000).reduce((sum, x) => sum + x) / 100_000;

  test('do not depend on how the table is cut', () => {
    const text = 'random() + gaussian()';
    const single = [...rowRange(0, 5)].flatMap((firstRow) => draw(text, 1, { firstRow }));
    expect([...single, ...draw(text, 5, { firstRow: 5 })]).toEqual(draw(text, 10));
  });

  test('differ with the seed, the stream and rows past 2^32', () => {
    const variants = [{}, { seed: 2 }, { stream: 'other' }, { firstRow: 2 ** 32 }];
    expect(new Set(variants.flatMap((more) => draw('random()', 10, more))).size).toBe(40);
  });

  test('have the right moments, and two calls are independent', () => {
    expect(mean('random()')).toBeCloseTo(0.5, 2);
    expect(mean('random() * random()')).toBeCloseTo(0.25, 2);
    expect(Math.abs(mean('gaussian()'))).toBeLessThan(0.015);
    expect(mean('gaussian() ^ 2')).toBeCloseTo(1, 1);
    expect(mean('number(abs(gaussian()) < 1)')).toBeCloseTo(0.6827, 2);
  });
});

test('nested replacements cannot fill the memory', () => {
  const text = `${'replace('.repeat(9)}'a'${`, 'a', '${'a'.repeat(300)}')`.repeat(9)}`;
  expect(() => run(text)).toThrow(/replace would make/);
});
