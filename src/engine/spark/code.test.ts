import fc from 'fast-check';
import { expect, test } from 'vitest';
import { call, comment, float, laidOut, literal } from './code';

const anyText = fc.string({ unit: fc.constantFrom(...'a"\'\\\n\r\0 ,([{}])#é🌌\u2028\u202e') });

test('a text is one string literal on one line, and keeps its characters', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(literal(text)).toMatch(/^"(?:[^"\\\p{C}\u2028]|\\["\\nr]|\\u[\da-f]{4})*"$/u);
      expect(JSON.parse(literal(text))).toBe(text);
    }),
  );
});

test('a comment cannot end its line', () => {
  fc.assert(fc.property(anyText, (text) => /^#[^\p{C}\u2028]*$/u.test(comment(text))));
});

test('data takes the spellings of Python, and floats stay floats', () => {
  expect(literal({ a: [null, true, 1.5, 2n ** 63n], b: undefined })).toBe(
    '{"a": [None, True, 1.5, 9223372036854775808]}',
  );
  expect([2, -0.5, 1e21, -Infinity].map(float)).toEqual([
    '2.0',
    '-0.5',
    '1e+21',
    'float("-Infinity")',
  ]);
});

test('a long statement is broken between arguments, never inside a string', () => {
  fc.assert(
    fc.property(fc.array(anyText, { minLength: 30, maxLength: 40 }), (texts) => {
      const lines = laidOut(call('f', [literal(texts)]));
      expect(lines.length).toBeGreaterThan(2);
      expect(
        JSON.parse(
          lines
            .slice(1, -1)
            .join('')
            .replace(/,\s*\]$/, ']'),
        ),
      ).toEqual(texts);
    }),
  );
});
