import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Axis, fittedTicks, minorTicks } from './axis';
import { type Chart, chartScene } from './chart';
import type { Key } from './legend';
import type { Box, Canvas } from './scene';
import { overlap, textBoxes } from './testing/boxes';
import { withRaisedPowers } from './unit-text';

const CANVAS: Canvas = { width: 390, height: 240, fontPx: 12, theme: 'light', language: 'en' };
const ROOM = { length: 400, fontPx: 12, overhang: [50, 50] as [number, number] };
const texts = (axis: Axis) => fittedTicks(axis, ROOM).map(({ text }) => text);
const seconds = (iso: string) => Date.parse(`${iso}Z`) / 1000;
const times = (from: string, to: string) =>
  texts({ kind: 'time', domain: [seconds(from), seconds(to)] });

test('numbers have a true minus, the same decimals, and a power of ten where it is shorter', () => {
  expect(texts({ domain: [-1, 1] })).toEqual(['−1.0', '−0.5', '0', '0.5', '1.0']);
  expect(texts({ domain: [0, 2.1e7] })).toEqual(['0', '0.5×10⁷', '1.0×10⁷', '1.5×10⁷', '2.0×10⁷']);
  expect(texts({ domain: [0, 4.4e-9] })[1]).toBe('1×10⁻⁹');
  expect(texts({ kind: 'count', domain: [0, 2] })).toEqual(['0', '1', '2']);
});

test('a narrow range keeps the digits that tell its ticks apart', () => {
  expect(texts({ domain: [2459000.5001, 2459000.5009] })).toContain('2459000.5004');
  expect(texts({ domain: [5, 5] })).toEqual(['5']);
});

test('a log axis is labelled over less than a decade and over hundreds', () => {
  expect(texts({ kind: 'log', domain: [3, 4] })).toContain('3.2');
  expect(texts({ kind: 'log', domain: [0.8, 30] })).toEqual(['1', '2', '5', '10', '20']);
  expect(texts({ kind: 'log', domain: [0.01, 100] })).toEqual(['0.01', '0.1', '1', '10', '100']);
  expect(texts({ kind: 'log', domain: [1e-200, 1e100] })).toContain('10⁻¹⁰⁰');
  expect(minorTicks({ kind: 'log', domain: [7, 30] }, ROOM)).toEqual([7, 8, 9, 10, 20, 30]);
});

test('a time axis is in UTC and always shows the year', () => {
  expect(times('2015-03-01T00:00', '2020-03-01T00:00')[0]).toBe('2016');
  expect(times('2020-02-10T00:00', '2020-07-10T00:00')[0]).toBe('2020-03');
  expect(times('2020-02-10T10:10', '2020-02-10T14:50').slice(0, 2)).toEqual([
    '2020-02-10 11:00',
    '12:00',
  ]);
});

test('the powers in a unit are raised, and an expression is left as it was typed', () => {
  expect(['pmra (mas.yr**-1)', 'flux (erg cm-2 s-1)'].map(withRaisedPowers)).toEqual([
    'pmra (mas.yr⁻¹)',
    'flux (erg cm⁻² s⁻¹)',
  ]);
  for (const label of ['a / (s-1)', 'log10(m2)', 'm2 (kg)'])
    expect(withRaisedPowers(label)).toBe(label);
});

const anyAxis = fc
  .record({
    kind: fc.constantFrom('linear', 'log', 'time', 'count'),
    start: fc.integer({ min: -9999, max: 9999 }),
    exponent: fc.integer({ min: -12, max: 12 }),
    span: fc.integer({ min: -9, max: 9 }),
    flip: fc.boolean(),
  })
  .map(({ kind, start, exponent, span, flip }): Axis => {
    const low = (kind === 'log' ? Math.abs(start) + 1 : start) * 10 ** exponent;
    return { kind, flip, label: 'a label', domain: [low, low + Math.abs(low || 1) * 10 ** span] };
  });

function expectClear(chart: Chart, canvas: Canvas): Box {
  const { marks, area } = chartScene(chart, canvas, () => []);
  const data = { ...area!, x: area!.left, y: area!.top };
  const boxes = textBoxes(marks);
  const faults = boxes.filter(
    (box, at) =>
      Math.min(box.x, box.y, canvas.width - box.x - box.width, canvas.height - box.y - box.height) <
        -0.01 || [data, ...boxes.slice(0, at)].some((other) => overlap(box, other)),
  );
  expect(faults).toEqual([]);
  return data;
}

test('no label touches another or the data, or leaves the canvas', () => {
  const sizes = fc.record({
    width: fc.integer({ min: 260, max: 1200 }),
    height: fc.integer({ min: 110, max: 800 }),
  });
  fc.assert(
    fc.property(anyAxis, anyAxis, sizes, (x, y, size) => {
      expectClear({ x, y }, { ...CANVAS, ...size });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  [390, 240],
  [200, 120],
  [900, 500],
])('13 long keys leave room for the data on %i by %i, and all are counted', (width, height) => {
  const keys = Array.from({ length: 13 }, (_, i): Key => {
    return { label: `${i} Transit timing variations, confirmed`, colour: '#123456', mark: 'dot' };
  });
  const chart = { x: { domain: [0, 1] }, y: { domain: [0, 1] }, keys } as Chart;
  const canvas = { ...CANVAS, width, height };
  const data = expectClear(chart, canvas);
  expect(data.width * data.height).toBeGreaterThan(0.3 * width * height);
  const shown = textBoxes(chartScene(chart, canvas, () => []).marks).map(({ text }) => text);
  const more = Number(shown.find((text) => text.startsWith('+')) ?? 0);
  expect(shown.filter((text) => /^\d+ T/.test(text)).length + more).toBe(13);
});
