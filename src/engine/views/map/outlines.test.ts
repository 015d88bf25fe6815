import { max, range } from 'd3-array';
import { expect, test } from 'vitest';
import { catalogAt, mocFile, ringFile, uniq } from '../../analyses/lookup/testing/maps';
import { overlayOf } from '../../figure/sky-content';
import { PROJECTIONS } from '../../figure/sky-view';
import { convertPoint } from '../../sky/frames';
import { nestedPixel, pixelCentre } from '../../sky/healpix';
import { createProjection, unproject } from '../../sky/projection';
import { view as sky } from '../map';
import { CANVAS, drawView } from '../testing/draw';
import { contentOf } from './content';
import type { SkyData } from './data';
import type { SkySpec } from './look';

const STARS = catalogAt(range(20).map((at) => [18 * at, 8 * at - 80]));
const PROBABILITY = ringFile(1, (pixel) => [0.5, 0.3, 0.1, 0.1][pixel] ?? 0, { TTYPE1: 'PROB' });

async function draw(maps: Record<string, Uint8Array>, view: object = {}, own?: Uint8Array) {
  const ids = Object.keys(maps);
  const views = [{ id: 'map', kind: 'map', layers: ids.map((table) => ({ table })), ...view }];
  const others = Object.fromEntries(ids.map((id) => [id, { [`${id}.fits`]: maps[id] }]));
  const sheet = { views, others: ids.map((id) => ({ id })) };
  const drawn = await drawView(own ? { 'own.fits': own } : STARS, sheet, { others });
  const [data, spec] = [drawn.data as SkyData, drawn.view as SkySpec];
  const content = contentOf(data, spec, CANVAS);
  const camera = spec.look.camera ?? { lonDeg: 0, latDeg: 0, zoom: 1 };
  const projection = createProjection({ ...CANVAS, ...camera, name: spec.look.projection });
  const lines = overlayOf(content, projection, 0).paths.at(-1)!.lines;
  const remarks = sky.remarks!(data, spec, 'en').join('. ');
  return { data, texts: drawn.texts, lines, projection, remarks };
}

test('a smoothed map says that its contours are not smoothed', async () => {
  const { remarks, texts } = await draw({}, { params: { smooth: 70 } }, PROBABILITY);
  expect(remarks).toContain('The contours are those of the map before smoothing');
  expect(texts).toContain('PROB');
});

test.each(PROJECTIONS)(
  'in %s, a line has the region on one side only, over the seam and a pole',
  async (name) => {
    const faces = [0, 1, 6];
    const view = { params: { frame: 'galactic' }, look: { projection: name } };
    const { lines, projection } = await draw(
      { field: mocFile(...faces.map((face) => uniq(0, face))) },
      view,
    );
    const middles = lines.flatMap((line) =>
      line.slice(1).map(([x, y], at) => [(x + line[at][0]) / 2, (y + line[at][1]) / 2]),
    );
    expect(middles.length).toBeGreaterThan(50);
    const sidesAt = ([x, y]: number[]) =>
      range(16).map((turn) => {
        const at = unproject(projection, x + Math.cos(turn), y + Math.sin(turn));
        return at && faces.includes(nestedPixel(0, ...convertPoint(...at, 'galactic', 'icrs')));
      });
    // A point on the rim of the sky has one side off it.
    expect(middles.filter((middle) => new Set(sidesAt(middle)).size < 2)).toEqual([]);
  },
);

test('each layer has a key with its area, and one that fails leaves the others', async () => {
  const layers = [
    { table: 'field' },
    { table: 'event' },
    { table: 'dust', look: { contours: [50] } },
  ];
  const maps = { field: mocFile(uniq(0, 4)), event: PROBABILITY, dust: ringFile(0, () => -1, {}) };
  const { texts, remarks } = await draw(maps, { layers });
  expect(texts).toEqual(
    expect.arrayContaining([
      'field (3,438 deg²)',
      'event, 50% (859 deg²)',
      'event, 90% (2,578 deg²)',
    ]),
  );
  expect(remarks).toMatch(/dust.*negative/);
});

test('a probability map has its own contours until they are changed', async () => {
  const keysWith = async (look: object) =>
    (await draw({}, { look }, PROBABILITY)).texts.flatMap((text) => /^\d+% cred/.exec(text) ?? []);
  expect(await keysWith({})).toEqual(['50% cred', '90% cred']);
  expect(await keysWith({ contours: [80] })).toEqual(['80% cred']);
  expect(await keysWith({ contours: [] })).toEqual([]);
});

test('a MOC of many islands is coarse from afar and says so, exact when zoomed, and short in a link', async () => {
  const islands = mocFile(...range(12_500).map((at) => uniq(9, 241 * at)));
  const far = await draw({ islands });
  expect(far.remarks).toMatch(/islands: outlined in cells of/);
  const last = [...sky.forLink!(far.data)].at(-1)!;
  expect(sky.data.parse(last).outlines![0].outlines[0].lines.length).toBeLessThanOrEqual(600);

  const [lonDeg, latDeg] = pixelCentre(9, 241 * 5000);
  const near = await draw({ islands }, { look: { camera: { lonDeg, latDeg, zoom: 400 } } });
  expect(near.remarks).not.toMatch(/outlined/);
  const reachPx = max(near.lines.flat(), ([, y]) => Math.abs(y - CANVAS.height / 2))!;
  expect(reachPx * near.projection.degPerPixel).toBeCloseTo(0.075, 1);
});
