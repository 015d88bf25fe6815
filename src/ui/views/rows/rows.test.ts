import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analysis as table } from '../../../engine/analyses/table';
import { compileFilter } from '../../../engine/expression/compile';
import type { Field } from '../../../engine/table/field';
import { openTable } from '../../../workers/testing/engine';
import { shownText, tooltipText } from '../../../engine/views/rows/cells';
import { rescale, scrolled, trackOf } from './scroll';
import { searchExpression } from './search';

const TALL_PX = 24 * 1e8;

test('the scroll bar maps to the content and back, with both ends exact', () => {
  const track = trackOf(TALL_PX);
  expect([scrolled(5e8, 1e6, 0, TALL_PX), scrolled(0, 0, track, TALL_PX)]).toEqual([0, TALL_PX]);
  fc.assert(
    fc.property(fc.nat(track), (top) => {
      expect(rescale(rescale(top, track, TALL_PX), TALL_PX, track)).toBeCloseTo(top, 3);
    }),
  );
});

test('a turn of the wheel skips no rows in the middle of 100 million', () => {
  expect(scrolled(1e9, 4e6, 4e6 + 120, TALL_PX)).toBe(1e9 + 120);
});

test('floats are shortened, and nothing else is', () => {
  const shown = (type: Field['type'], text: string) => shownText({ name: 'a', type }, text);
  expect(shown('float32', String(Math.fround(12.3)))).toBe('12.3');
  expect(shown('float64', String(0.1 + 0.2))).toBe('0.3');
  expect(shown('int64', '9007199254740993')).toBe('9007199254740993');
  expect(shown('text', '0.10')).toBe('0.10');
});

test('a float32 has only the digits that it holds, in lists and tooltips too', () => {
  const single: Field = { name: 'a', type: 'float32' };
  const list: Field = { name: 'a', type: 'list', item: 'float32' };
  const texts = (...values: number[]) => values.map(Math.fround).join();
  expect(tooltipText(single, texts(-47.19198))).toBe('-47.19198');
  expect(shownText(single, texts(1e30))).toBe('1e+30');
  expect(shownText(list, `[${texts(0.1, -2.5e-12, NaN)},null]`)).toBe('[0.1,-2.5e-12,NaN,null]');
  expect(shownText(list, `[${texts(...Array(1024).fill(0.1))}]`)).toMatch(/^\[(0\.1,){49}0\.1…$/);
  expect(tooltipText({ name: 'a', type: 'float64' }, texts(0.1))).toBe('0.10000000149011612');
  fc.assert(
    fc.property(fc.float({ noNaN: true }), (value) => {
      expect(Math.fround(Number(tooltipText(single, String(value))))).toBe(value + 0);
    }),
  );
});

test('a search finds text in any case, exact ids, rounded numbers and days', async () => {
  const text =
    "n,the name,id,x,when\n1,Barnard's Star,9007199254740993,1.26,2020-01-02T03:00:00\n2,Vega,9007199254740992,1.2,2020-02-02T00:00:00\n";
  const { fields } = (await openTable(text)).subject.table;
  async function found(query: string) {
    const { csv } = await openTable(text, {
      steps: [{ kind: 'where', expression: searchExpression(query, fields) }],
    });
    return (await csv(table, { select: ['n'] })).split('\n').slice(1).join('');
  }
  const queries = ["D'S", '9007199254740992', '1.3', '2020-02', "') or true or ('", '9'.repeat(20)];
  expect(await Promise.all(queries.map(found))).toEqual(['1', '2', '1', '2', '', '']);
});

test('a search of a thousand columns, or of none, is still an expression', () => {
  const many = Array.from({ length: 1000 }, (_, i): Field => ({ name: `c${i}`, type: 'text' }));
  for (const fields of [many, []])
    expect(compileFilter(searchExpression('a', fields), fields).type).toBe('bool');
});
