import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { openTable, sourcesOf } from '../../../workers/testing/engine';
import { analysis } from '../../analyses/match';
import { preparationOf, newSheet, type SheetInput } from '../../recipe/sheet';
import { view as sky } from '../map';
import { drawView } from '../testing/draw';

const OWN = 'name,ra,dec\na,15,0\nb,45,-0.5\nalone,100,20\n';
const OTHER = 'label,RA,Dec\nnear,01:00:00,+00:00:01\nfar,03:00:00,-00:30:02\n';
const MATCH = { id: 'match', kind: 'match', params: { radius: 5 }, with: 'second' };

async function draw(files: any, look: object, parts: SheetInput = {}, second = OTHER) {
  const views = [{ id: 'map', kind: 'map', look }, ...(parts.views ?? [])];
  const drawn = await drawView(files, { ...parts, views }, { others: parts.others && { second } });
  return { ...drawn, remarks: sky.remarks!(drawn.data, drawn.view as any, 'en') };
}

const withMatch = (panel?: string): SheetInput => ({
  ...{ views: [MATCH], layout: { panel } },
  others: [{ id: 'second', name: 'Survey' }],
});

/** The file that the crossmatch of two tables writes, with every row of the first. */
async function resultOf(own: string, second: string, first: SheetInput = {}) {
  const { engine, subject } = await openTable(own, first);
  const [table] = await engine.open(sourcesOf(second), {});
  const other = { table, preparation: preparationOf(newSheet()) };
  const bytes = async (parts: AsyncIterable<Uint8Array>) => {
    const all: Uint8Array[] = [];
    for await (const part of parts) all.push(part.slice());
    return new Uint8Array(Buffer.concat(all));
  };
  const saved = await engine.save(
    subject,
    analysis,
    { radius: 5, keep: 'all' },
    { format: 'arrow' },
    bytes,
    { other },
  );
  return { 'result.arrow': saved.result };
}

const arcsec = (degrees: Float64Array) => Array.from(degrees, (one) => Math.round(3600 * one));

test('the sky draws the pairs of a crossmatch while its panel is open, or as its look says', async () => {
  const { data, texts } = await draw(OWN, {}, withMatch('match'));
  expect(arcsec(data.pairs.otherLatDeg)).toEqual([1, -1802]);
  expect(texts).toContain('Its match in Survey');
  expect((await draw(OWN, { pairs: false }, withMatch('match'))).data.pairs).toBeUndefined();
  expect((await draw(OWN, {}, withMatch())).data.pairs).toBeUndefined();
  expect((await draw(OWN, { pairs: true }, withMatch())).data.pairs.count).toBe(2);
  expect(sky.withoutRows!(data).pairs).toBeUndefined();
  expect([...sky.forLink!(data)].some(({ pairs, objects }) => pairs && !objects)).toBe(true);
});

test('the result of a crossmatch draws the pairs of the rows that pass its filters', async () => {
  const result = await resultOf(OWN, OTHER);
  expect(arcsec((await draw(result, { pairs: true })).data.pairs.otherLatDeg)).toEqual([1, -1802]);
  const steps = [{ kind: 'where' as const, expression: 'separation > 1.5' }];
  const { pairs } = (await draw(result, { pairs: true }, { steps })).data;
  expect([pairs.count, ...arcsec(pairs.latDeg)]).toEqual([1, -1800]);
});

test('pairs that were matched at another epoch end where the second table had moved to', async () => {
  const moving = 'ra,dec,pmra,pmdec,ref_epoch\n15,0.005,0,1000,2016\n';
  const first = { position: { toEpoch: 2000 } };
  const result = await resultOf(OWN, moving, first);
  const of = [newSheet(first), newSheet()];
  const origin = { kind: 'result', analysis: 'match', params: {}, of } as SheetInput['origin'];
  expect(arcsec((await draw(result, {}, { origin })).data.pairs.otherLatDeg)).toEqual([2]);
  // A file does not say which epoch that was.
  expect((await draw(result, { pairs: true })).remarks.join()).toMatch(/Pairs left off.*: 1/);
});

test('of too many pairs a sample is drawn and said to be one, and all of those in a zoomed view', async () => {
  const [own, second] = [10, 10.0001].map(
    (dec) =>
      `ra,dec\n${range(2100)
        .map((at) => `${30 + at / 50},${dec}`)
        .join('\n')}`,
  );
  const camera = { lonDeg: 60, latDeg: 10, zoom: 180 };
  for (const [files, parts] of [
    [own, withMatch()],
    [await resultOf(own, second), {}],
  ] as const) {
    const whole = await draw(files, { pairs: true }, parts, second);
    expect(whole.remarks).toContain('Pairs: a sample of 1,050 out of 2,100');
    const { data, remarks } = await draw(files, { pairs: true, camera }, parts, second);
    expect(data.pairs.lonDeg[1] - data.pairs.lonDeg[0]).toBeCloseTo(1 / 50, 6);
    expect(remarks.join()).not.toContain('sample');
  }
});
