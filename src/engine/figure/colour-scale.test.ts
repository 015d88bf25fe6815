import fc from 'fast-check';
import { expect, it } from 'vitest';
import { colourScale } from './colour-scale';
import { PALETTES, SCALES } from './sky-view';

const palette = 'viridis';
const texts = (scale: ReturnType<typeof colourScale>) => scale.ticks.map(({ text }) => text);

it('chooses a scale to suit the values', () => {
  const even = Array.from({ length: 100 }, (_, i) => i - 50);
  expect(colourScale(even, { palette }).name).toBe('linear');
  expect(colourScale([1, 2, 2, 3, 5000], { palette }).name).toBe('log');
  expect(colourScale([...even, 1e6], { palette }).name).toBe('equalised');
});

it('spaces decades evenly on a log scale', () => {
  const scale = colourScale([1, 1e6], { palette, scale: 'log' });
  expect(scale.level(100)).toBe(85);
  expect(texts(scale)).toEqual(['1', '10', '100', '1000', '10k', '100k', '1M']);
});

it('tells zero and negative values apart on a log scale', () => {
  const { level } = colourScale([-100, -1, 0, 1, 100], { palette, scale: 'log' });
  expect(new Set([-100, -1, 0, 1, 100].map(level)).size).toBe(5);
});

it('gives the median the middle colour when equalised', () => {
  const values = Array.from({ length: 1001 }, (_, i) => i ** 4);
  const { level } = colourScale(values, { palette, scale: 'equalised' });
  expect(Math.abs(level(500 ** 4) - 127.5)).toBeLessThan(1);
});

it('centres the diverging palette on zero', () => {
  expect(colourScale([-1, 9], { palette: 'blue-red', scale: 'linear' }).level(0)).toBe(128);
});

it.each([undefined, ...SCALES])('colours maps alike under one domain (%s)', (scale) => {
  const options = { palette, scale, domain: [1, 500] } as const;
  expect(colourScale([1, 2, 30], options).level(30)).toBe(
    colourScale([30, 500], options).level(30),
  );
});

it('prints enough digits for a narrow range far from zero', () => {
  expect(texts(colourScale([59000.1, 59000.5], { palette }))).toContain('59000.3');
});

it('always rises with the value and has distinct ticks on the bar', () => {
  const number = fc.oneof(
    fc.integer({ min: -3, max: 9 }),
    fc.float({ noNaN: true, noDefaultInfinity: true }),
  );
  const options = fc.record({
    palette: fc.constantFrom(...PALETTES),
    scale: fc.constantFrom(undefined, ...SCALES),
  });
  fc.assert(
    fc.property(fc.array(number, { minLength: 1 }), options, (values, chosen) => {
      const scale = colourScale([...values, NaN, Infinity], chosen);
      const levels = values.toSorted((a, b) => a - b).map(scale.level);
      expect(levels.every((level, i) => level <= 255 && level >= (levels[i - 1] ?? 0))).toBe(true);
      expect(scale.ticks.every(({ at }) => at > -1e-9 && at < 1 + 1e-9)).toBe(true);
      expect(new Set(texts(scale)).size).toBe(scale.ticks.length);
    }),
    { numRuns: 500 },
  );
});

it('a probability that falls off by hundreds of powers of ten keeps its peak', () => {
  const values = Array.from({ length: 100 }, (_, step) => 10 ** (-3 * step));
  expect(colourScale(values, { palette: 'viridis' }).name).toBe('linear');
});

it('keeps to the ends that were set, and takes the other from the values', () => {
  const values = [2, 4, 6, 8, 10];
  const levels = (ends: object) => values.map(colourScale(values, { palette, ...ends }).level);
  expect(levels({ min: 4, max: 8 })).toEqual([0, 0, 128, 255, 255]);
  expect(levels({ min: 6 })).toEqual([0, 0, 0, 128, 255]);
  expect(levels({ max: 6 })).toEqual([0, 128, 255, 255, 255]);
  expect(levels({ min: 50 })).toEqual([0, 0, 0, 0, 0]);
});

it('centres a diverging scale on 0 if that lies between its ends, and otherwise between them', () => {
  const levelsOf = (values: number[], options: object) =>
    values.map(colourScale(values, { palette: 'blue-red', ...options }).level);
  expect(levelsOf([-1, 0, 4], {})).toEqual([96, 128, 255]);
  expect(levelsOf([-1, 0, 4], { min: -1, max: 4 })).toEqual([0, 128, 255]);
  expect(levelsOf([-9, 0, 2], { max: 2 })).toEqual([0, 128, 255]);
  expect(levelsOf([-1, 0, 1, 2, 3, 4], { scale: 'equalised' })[1]).toBe(128);
  expect(levelsOf([10, 15, 20], {})).toEqual([0, 128, 255]);
});
