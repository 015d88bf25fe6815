import { range, sum } from 'd3-array';
import { hsl } from 'd3-color';
import { describe, expect, test } from 'vitest';
import { THEME_COLOURS } from '../figure/palette';
import { legendsOf } from '../figure/sky-content';
import { overlap, textBoxes } from '../figure/testing/boxes';
import type { SheetInput } from '../recipe/sheet';
import { view as sky } from './map';
import { contentOf } from './map/content';
import type { SkyData } from './map/data';
import type { SkySpec } from './map/look';
import { objectLayer } from './map/object-layer';
import { specOf } from './shared/view-kind';
import { CANVAS, drawView, openSource } from './testing/draw';

/** Evenly over the sky, from south to north. Every tenth is a giant, as is all of the far north. */
function stars(count: number) {
  const rows = range(count).map((row) => {
    const dec = (Math.asin((2 * row + 1) / count - 1) * 180) / Math.PI;
    const type = row % 10 === 0 || dec > 50 ? 'giant' : 'dwarf';
    return [`Star ${row}`, ((row * 137.50776) % 360).toFixed(4), dec.toFixed(4), row + 1, type];
  });
  return { 'stars.csv': ['name,ra,dec,flux,type', ...rows].join('\n') };
}

const [FEW, MANY] = [stars(40), stars(24_000)];
const NORTH = { name: 'North', expression: 'dec > 30', colour: '#e8702a' };
const REST = { name: 'Not cap', expression: 'dec < 80', colour: '#1f9bd7' };

async function draw(files: typeof FEW, own: object = {}, parts: SheetInput = {}, options = {}) {
  const views = [{ id: 'map', kind: 'map', ...own }, ...(parts.views ?? [])];
  const drawn = await drawView(files, { ...parts, views }, options);
  const dots = drawn.marks.find((mark) => mark.kind === 'dots')!.dots;
  const [data, view] = [drawn.data as SkyData, drawn.view as SkySpec];
  const remarks = sky.remarks!(data, view, 'en').join('. ');
  return { ...drawn, data, view, dots, remarks, content: contentOf(data, view, CANVAS) };
}

const coloured = (dots: { colour: string }[], colour: string) =>
  dots.filter((dot) => dot.colour === colour).length;

describe('objects', () => {
  test('a small table is dots, coloured by a category and sized by a number', async () => {
    const { dots, texts, content, svg } = await draw(FEW, {
      look: { colour: 'type', size: 'flux', label: null },
    });
    expect(content.map).toBeNull();
    expect([coloured(dots, '#e8702a'), coloured(dots, '#1f9bd7')]).toEqual([31, 9]);
    expect(texts).toEqual(expect.arrayContaining(['dwarf', 'giant']));
    const [lowest, highest] = [0, -1].map((at) => dots.toSorted((a, b) => b.y - a.y).at(at)!);
    expect(highest.radius).toBeGreaterThan(3 * lowest.radius);
    await expect(svg).toMatchFileSnapshot('__snapshots__/map-objects.svg');
  });

  test('zooming in turns a large table into the named objects in view', async () => {
    const camera = { lonDeg: 100, latDeg: 0, zoom: 60 };
    const { data, dots, texts } = await draw(MANY, { look: { camera } });
    expect(data.objects?.are).toBe('inView');
    // 0.58 stars to a square degree, in a view 3 degrees high.
    expect(dots.length).toBeGreaterThan(4);
    expect(dots.length).toBeLessThan(16);
    expect(texts.some((text) => text.startsWith('Star '))).toBe(true);
  });

  test('dots with no number lie under the others and have a key, and none is as white as paper', async () => {
    const look = { colour: 'v', palette: 'blue-red' };
    const table = 'ra,dec,v\n10,10,0\n50,10,-1\n90,10,1\n130,10,\n';
    const { dots, texts } = await draw({ 'stars.csv': table }, { look });
    expect(texts).toContain('No value');
    expect(dots[0].colour).toBe(THEME_COLOURS.light.outline);
    expect(hsl(dots[1].colour).l).toBeLessThan(0.8);
  });

  test('sized dots shrink on a small sky, and the keys of their sizes with them', async () => {
    const largest = async (width: number) => {
      const canvas = { width, height: width };
      const { dots, marks } = await draw(FEW, { look: { size: 'flux' } }, {}, { canvas });
      const key = marks.findLast((mark) => mark.kind === 'dots')!.dots[0].radius;
      return [Math.max(...dots.map(({ radius }) => radius)), key];
    };
    const [small, large] = [await largest(300), await largest(1000)];
    expect(small[0]).toBeLessThan(0.6 * large[0]);
    expect(small[1] / small[0]).toBeCloseTo(large[1] / large[0], 6);
  });

  test('a size on too many rows draws the largest, and says so', async () => {
    const { data, remarks } = await draw(MANY, { look: { size: 'flux' } });
    expect([...data.objects!.size!.values]).toEqual(range(22_001, 24_001));
    expect(remarks).toContain('the 2,000 largest by flux');
    const { radiiPx } = objectLayer(data.objects!, undefined, undefined, 'light', 'en');
    expect(radiiPx![0]).toBeLessThan(radiiPx![1999] / 3);
  });
});

describe('pixels', () => {
  test('the colour bar of counts is named in the language of the picture', async () => {
    const { texts } = await draw(FEW, { params: { nside: 1 } }, {}, { canvas: { language: 'fr' } });
    expect(texts).toContain('effectif');
  });

  test('a map has its colour bar between the limits that were set', async () => {
    const look = { colourMin: 100, colourMax: 900 };
    const { svg, content, remarks } = await draw(MANY, { params: { nside: 2 }, look });
    const { level } = legendsOf(content, { count: '', density: '' })[0].scale;
    expect([50, 500, 1000].map(level)).toEqual([0, 128, 255]);
    expect(remarks).toBe('Equatorial (ICRS) coordinates, Mollweide projection, HEALPix nside 2');
    await expect(svg).toMatchFileSnapshot('__snapshots__/map.svg');
  });

  test('a number colours too many rows by its mean', async () => {
    const { data, texts } = await draw(MANY, { params: { nside: 1 }, look: { colour: 'flux' } });
    expect(sum(data.means!.values, (mean, at) => mean * data.map.values[at])).toBeCloseTo(
      (24_000 * 24_001) / 2,
    );
    expect(texts).toContain('mean(flux)');
  });

  test('a category colours too many rows by the commonest in each pixel', async () => {
    const { content } = await draw(MANY, { params: { nside: 4 }, look: { colour: 'type' } });
    const { map, classes } = content.tints!;
    const leaderAt = (pixel: number) => classes.list[classes.of[map.pixels.indexOf(pixel)]].label;
    // The first face has pixel 15 at the north pole, and pixel 0 near the equator.
    expect([leaderAt(15), leaderAt(0)]).toEqual(['giant', 'dwarf']);
  });

  test('a colour that cannot be computed leaves the map, and says why', async () => {
    const { data, remarks } = await draw(FEW, { look: { colour: 'absent' } });
    expect(data.rows).toBe(40);
    expect(remarks).toContain('absent');
  });
});

describe('subsets', () => {
  test('a row in two has the colour of the smaller, and a hidden one is not drawn', async () => {
    const hidden = { name: 'Hidden', expression: 'true', colour: '#000000', hidden: true };
    const { dots, texts } = await draw(FEW, {}, { subsets: [NORTH, REST, hidden] });
    expect([coloured(dots, NORTH.colour), coloured(dots, REST.colour)]).toEqual([10, 30]);
    expect(texts).toEqual(expect.arrayContaining(['North', 'Not cap']));
    expect(texts).not.toContain('Hidden');
  });

  test('a small one is dots, and a large one tints the pixels', async () => {
    const { dots, content, data } = await draw(MANY, {}, { subsets: [NORTH, REST] });
    expect(coloured(dots, NORTH.colour)).toBe(6000);
    expect(content.tints!.classes.list[content.tints!.classes.of[0]].label).toBe('Not cap');
    expect(sum(data.tints!.map.values)).toBe(23_818);
  });

  test('a filter by a subset leaves its rows as dots with their sizes', async () => {
    const steps = [{ kind: 'where', expression: 'North' } as const];
    const { dots } = await draw(FEW, { look: { size: 'flux' } }, { steps, subsets: [NORTH] });
    expect(coloured(dots, NORTH.colour)).toBe(10);
  });

  test('they are rings round dots that have a colour of their own', async () => {
    const { dots } = await draw(FEW, { look: { colour: 'flux' } }, { subsets: [NORTH] });
    expect([dots.length, coloured(dots, NORTH.colour)]).toEqual([50, 10]);
  });
});

test('a selection on one sky narrows another, but not itself', async () => {
  const cone = { kind: 'cone', lonDeg: 0, latDeg: 90, radiusDeg: 60, from: 'map' } as const;
  const own = await draw(FEW, {}, { steps: [cone] });
  const other = await draw(FEW, { id: 'map-1' }, { steps: [cone] });
  expect([own.data.rows, other.data.rows]).toEqual([40, 10]);
  expect(other.data.backdropObjects?.lonDeg).toHaveLength(40);
  expect(own.content.shapes).toHaveLength(1);
});

test('another table is drawn on top, or else said not to be open', async () => {
  const [own, parts] = [{ layers: [{ table: 'other' }] }, { others: [{ id: 'other' }] }];
  const { dots } = await draw(FEW, own, parts, { others: { other: stars(7) } });
  expect(dots).toHaveLength(47);
  expect((await draw(FEW, own, parts)).remarks).toContain('other is not open');
});

test('the open panel draws on the main sky only, and its failure leaves the map', async () => {
  const withGrid = (params: object) => ({
    views: [{ id: 'grid', kind: 'grid', params: { size: 90, ...params } }],
    layout: { panel: 'grid' },
  });
  expect((await draw(FEW, {}, withGrid({}))).content.shapes).toHaveLength(8);
  expect((await draw(FEW, { id: 'map-1' }, withGrid({}))).content.shapes).toHaveLength(0);
  expect((await draw(FEW, {}, withGrid({ sum: 'absent' }))).dots).toHaveLength(40);
});

test('the first map of a large table is one job, and is shown before anything else is asked', async () => {
  const source = await openSource(MANY, { views: [{ id: 'map', kind: 'map' }] });
  const events: string[] = [];
  const run: typeof source.run = (analysis, params, options) => {
    events.push(`${analysis.kind} ${options?.first}`);
    return source.run(analysis, params, options);
  };
  await sky.gather(specOf(sky, source.sheet, source.sheet.views[0]), {
    source: { ...source, run },
    size: CANVAS,
    show: () => void events.push('shown'),
  });
  expect(events).toEqual(['map true', 'shown']);
});

test.each([
  { projection: 'mollweide' },
  { projection: 'plate-carree' },
  { projection: 'globe', camera: { lonDeg: 30, latDeg: 25 } },
  { camera: { lonDeg: 57, latDeg: 24, zoom: 40 } },
])('labels fit a journal column and cover nothing: %j', async (look) => {
  const canvas = { width: 250, height: 190, fontPx: 7, isFigure: true };
  const own = { params: { nside: 8 }, look: { ...look, objects: 'never' } };
  const boxes = textBoxes((await draw(FEW, own, {}, { canvas })).scene.marks);
  expect(boxes.filter(({ text }) => /^\d+h/.test(text)).length).toBeGreaterThan(2);
  for (const [at, box] of boxes.entries()) {
    expect(
      Math.min(box.x, box.y, 250 - box.x - box.width, 190 - box.y - box.height),
    ).toBeGreaterThanOrEqual(0);
    expect(boxes.slice(0, at).filter((other) => overlap(box, other))).toEqual([]);
  }
});

test('a stored map keeps its own frame when it is shown in another', async () => {
  const { view } = await draw(FEW, { params: { nside: 1, frame: 'galactic' } });
  const table = (...pixels: number[]) => ({
    rows: 2,
    columns: [
      { name: 'pixel', type: 'int32' as const, cells: pixels },
      { name: 'value', type: 'int32' as const, cells: [3, 4] },
    ],
  });
  const data = sky.fromTable!(table(5, 2), view)!;
  expect([data.rows, ...data.map.pixels, ...data.map.values]).toEqual([7, 2, 5, 4, 3]);
  const { frame, map } = contentOf(data, { ...view, params: { frame: 'icrs' } }, CANVAS);
  expect([frame, map?.frame]).toEqual(['icrs', 'galactic']);
  expect(sky.fromTable!(table(5, 12), view)).toBeUndefined();
});
