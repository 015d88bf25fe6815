import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../errors';
import { batchOf } from '../table/batch';
import { typeOf } from '../table/column';
import { compile, compileFilter, compileValue, needsOf } from './compile';
import { evaluate, evaluateMask } from './evaluate';
import { FUNCTIONS } from './functions';
import { quoteName, quoteText } from './quote';
import { scopeOf } from './testing/scope';

const table = batchOf([
  [{ name: 'ra', type: 'float64' }, [1, null]],
  [{ name: 'dec', type: 'float32' }, [2, null]],
  [{ name: 'id', type: 'int64' }, [4999, -1]],
  [{ name: 'big', type: 'uint64' }, [1, null]],
  [{ name: 'Name', type: 'text' }, ['a', null]],
  [{ name: 'B-V', type: 'float64' }, [1, 2]],
  [{ name: 'exp time', type: 'int32' }, [1, 2]],
  [{ name: 't', type: 'date' }, [0n, null]],
  [{ name: 'v', type: 'list', item: 'text' }, [['a'], null]],
]);
const { fields } = table;

function problemOf(text: string) {
  try {
    compileFilter(text, fields);
  } catch (error) {
    if (error instanceof InputError) return { ...error.problem, message: error.message };
    throw error;
  }
  throw new Error(`${text} compiled.`);
}

// The fault is at the character after the ▸.
test.each([
  ['▸', /ends too soon/],
  ['ra > ▸', /ends too soon/],
  ['(ra > 1▸', /Put "\)"/],
  ['ra > 1 ▸dec', /an operator/],
  ['ra > 1 ▸& dec > 1', /"and"/],
  ["name = ▸'Vega", /never closed/],
  ['0 < ra ▸< 1', /between/],
  ["name ▸like 'a%'", /contains/],
  ['ra > ▸decl', /Did you mean "dec"/],
  ['▸B-V > 1', /`B-V`/],
  ['exp ▸time > 1', /`exp time`/],
  ['▸sqr(ra) > 1', /Did you mean "sqrt"/],
  ['▸constructor(1)', /no function/],
  ['▸__proto__', /no column/],
  ['▸round() > 1', /round\(x\[, digits\]\)/],
  ["ra > ▸'1'", /Leave out the quotes/],
  ['1 + ▸name > 1', /"Name" is text/],
  ['▸v = 1', /item\(list, n\)/],
  ["t > ▸'01/02/2024'", /more than one/],
  ['ra ▸+ 1', /a condition is needed/],
  ['▸coalesce(id, big) > 1', /signed and unsigned/],
  ['in_cone(▸ra, 0, 1)', /same for every row/],
  ['in_cone(0, ▸91, 1)', /latitude/],
  ["in_cone(0, 0, 1, ▸'fk9')", /'galactic'/],
  ["in_polygon('icrs', 0, 0, 1, 1, 2, 0, ▸3)", /pairs/],
  ['healpix(▸30) = 0', /0 to 29/],
])('%s is refused at the right place', (marked, message) => {
  const problem = problemOf(marked.replace('▸', ''));
  expect(problem.message).toMatch(message);
  expect(problem.offset).toBe(marked.indexOf('▸'));
  expect(problem.place).toContain(`character ${marked.indexOf('▸') + 1} `);
});

test.each(['(', '-', 'not ', 'abs(', '2^', '1+'])('endless "%s" is refused briefly', (part) => {
  const { message } = problemOf(`${part.repeat(50_000)}1`);
  expect(message).toMatch(/nested more than 100/);
  expect(message.length).toBeLessThan(300);
});

test('long lists and long runs of "or" are not nesting', () => {
  const ids = Array.from({ length: 5000 }, (_, id) => id);
  for (const text of [`id in (${ids})`, ids.map((id) => `id = ${id}`).join(' or ')]) {
    expect([...evaluateMask(compileFilter(text, fields), scopeOf(table))]).toEqual([1, 0]);
  }
});

test('any name and any text survive quoting', () => {
  const unit = fc.constantFrom(...'a1_. `\'"\\\né🌌-(', 'and', 'NULL');
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 4 }), (name) => {
      expect(compile(quoteName(name), [{ name, type: 'text' }])).toMatchObject({ name });
      expect(compile(quoteText(name), [])).toMatchObject({ value: name });
    }),
    { numRuns: 500 },
  );
  expect(['ra', 'DP.ID', 'in', '2MASS'].map(quoteName)).toEqual(['ra', 'DP.ID', '`in`', '`2MASS`']);
});

test('a value may be the bare name of any column', () => {
  expect(compileValue('B-V', fields)).toEqual({ kind: 'column', name: 'B-V', type: 'float64' });
  expect(compileValue('ra-dec', fields).kind).toBe('binary');
});

test('needs list each column once, in the spelling of the table', () => {
  const needs = (text: string) => needsOf(compile(text, fields));
  expect(needs("NAME = 'a' or length(name) > ra")).toEqual({
    columns: ['Name', 'ra'],
    position: false,
    rowNumbers: false,
  });
  expect(needs('sky_lat() > random()')).toEqual({ columns: [], position: true, rowNumbers: true });
});

test('the reference gives the signature of every function', () => {
  const reference = readFileSync(new URL('../../../docs/expressions.md', import.meta.url), 'utf8');
  expect(FUNCTIONS.filter(({ signature }) => !reference.includes(`\`${signature}\``))).toEqual([]);
});

test('every call is either refused or gives a column of its checked type', () => {
  const values = [...fields.map(({ name }) => quoteName(name)), '1', '-2.5', 'null', 'ra > 0'];
  const value = fc.constantFrom(...values, "'icrs'", "'2024-01-31'");
  const ran = new Set<string>();
  for (const { name } of FUNCTIONS) {
    const numbers = Array.from({ length: 9 }, (_, count) => Array(count).fill('1'));
    const known = [
      ...numbers,
      ["'icrs'", 0, 0, 9, 0, 0, 9],
      ['v', 1],
      ['null', 1, 1],
      [0, 90, 9, 0],
    ];
    const texts = [['name'], ['name', 'name'], ['name', 'name', 'null'], ['name', 1]];
    for (const args of [...known, ...texts, ...fc.sample(fc.array(value, { maxLength: 3 }), 100)]) {
      try {
        const expression = compile(`${name}(${args})`, fields);
        const column = evaluate(expression, scopeOf(table));
        expect([name, typeOf(column), column.length]).toEqual([name, expression.type, 2]);
        ran.add(name);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  expect(ran.size).toBe(FUNCTIONS.length);
});
