import { extent, range } from 'd3-array';
import { expect, test } from 'vitest';
import { offsetsScene } from './match/offsets';
import { CANVAS, drawView, flatMarks } from './testing/draw';

const OWN = 'name,ra,dec\na,10.5,0\nb,50.5,0\n';
const OTHER = 'label,ra,dec\nnear,10.5001,0\nfar,50.5,-0.0004\n';
const sheet = (view: object = {}, steps: { kind: 'where'; expression: string }[] = []) => ({
  views: [{ id: 'match', kind: 'match', params: { radius: 2 }, with: 'second', ...view }],
  others: [{ id: 'second', name: 'Survey', steps }],
});
const others = { second: OTHER };
const filled = (counts: number[]) => counts.flatMap((count, bin) => (count > 0 ? [bin] : []));

test('separations and offsets are those from the second table, after its own filters', async () => {
  const { kind, view, data, svg } = await drawView(OWN, sheet(), { others });
  // 0.36″ and 1.44″, in bins of 0.05″.
  expect(filled(data.counts)).toEqual([7, 28]);
  expect(kind.remarks!(data, view, 'en')).toEqual([
    'Pairs with Survey: 2.',
    expect.stringMatching(/^Hardly any can be chance/),
    'Median offset: 0.18″ east, 0.72″ south.',
  ]);
  const east = [{ kind: 'where' as const, expression: 'ra > 20' }];
  const filtered = await drawView(OWN, sheet({}, east), { others });
  expect(filled(filtered.data.counts)).toEqual([28]);
  await expect(svg).toMatchFileSnapshot('__snapshots__/match.svg');
});

test('offsets have equal scales in a picture of any shape, with east to the left', async () => {
  const { data } = await drawView(OWN, sheet(), { others });
  for (const [width, height] of [
    [200, 500],
    [900, 200],
  ]) {
    const { area, marks } = offsetsScene(data, data.offsets, {}, { ...CANVAS, width, height });
    const { x, y } = area!;
    expect(x(0) - x(1)).toBeCloseTo(y(0) - y(1), 9);
    const circle = flatMarks(marks).find(
      (mark) => mark.kind === 'path' && mark.stroke?.dash && mark.lines[0].length > 2,
    );
    const [left, right] = extent((circle as any).lines[0], ([across]: number[]) => across);
    expect([x.invert(left!), x.invert(right!)]).toEqual([
      expect.closeTo(2, 1),
      expect.closeTo(-2, 1),
    ]);
  }
});

test('a radius that differs from row to row has no circle', async () => {
  const { texts } = await drawView(OWN, sheet({ params: { radius: 'ra / 10' } }), { others });
  expect(texts).toContain('Median');
  expect(texts).not.toContain('Radius');
});

test('pairs that a shifted copy finds as well are said to be chance', async () => {
  const grid = range(900).map((at) => [10 + (at % 30) / 1800, Math.floor(at / 30) / 1800]);
  const dense = { second: `ra,dec\n${grid.join('\n')}` };
  const own = 'ra,dec\n10.005,0.002\n10.006,0.003\n';
  const { kind, view, data, texts } = await drawView(own, sheet(), { others: dense });
  expect(texts).toContain('By chance');
  expect(kind.remarks!(data, view, 'en')[1]).toMatch(/^They may all be chance.* finds 2\.$/);
  const fewer = { ...data, chance: { ...data.chance, pairs: 1 } };
  expect(kind.remarks!(fewer, view, 'en')[1]).toMatch(/about 1 \(50%\)/);
});

test('data that were stored without offsets are drawn as their histogram', async () => {
  const { kind, view } = await drawView(OWN, sheet(), { others });
  const data = kind.data.parse({ radiusArcsec: 1, counts: [3, 1], other: 'Survey' });
  expect(kind.title(view, 'en', data)).toBe('Pairs by separation');
  expect(kind.scene(data, view, CANVAS).area!.x.invert(0)).toBe(0);
  expect(kind.remarks!(data, view, 'en')).toEqual(['Pairs with Survey: 4.']);
});

test('a link that is too long keeps fewer offsets, and says so', async () => {
  const { kind, view, data } = await drawView(OWN, sheet(), { others });
  const many = new Float32Array(1000);
  const large = {
    ...data,
    counts: [1000],
    chance: undefined,
    offsets: { east: many, north: many, median: [0, 0] },
  };
  const smallest = [...kind.forLink!(large)].at(-1);
  expect(kind.remarks!(smallest, view, 'en')).toContain(
    'The offsets are those of a sample of 125.',
  );
});

test('a second table that is not open is named', async () => {
  await expect(drawView(OWN, sheet())).rejects.toThrow('"Survey", which is not open');
});
