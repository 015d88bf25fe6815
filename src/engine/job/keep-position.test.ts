import { csvParse } from 'd3';
import { describe, expect, test } from 'vitest';
import { type Files, openTable, sourcesOf } from '../../workers/testing/engine';
import { analysis as info } from '../analyses/info';
import { analysis as map } from '../analyses/map';
import { analysis as match } from '../analyses/match';
import { analysis as table } from '../analyses/table';
import type { TableFormat } from '../formats/writers';
import { newSheet, type SheetInput } from '../recipe/sheet';

const FORMATS: TableFormat[] = ['csv', 'fits', 'votable', 'parquet', 'arrow'];
const PLAIN = 'id,ra,dec\n1,186.6385,2.3287\n2,10,41\n3,300.5,-70.25\n';

async function places(files: Files, sheet?: SheetInput) {
  const rows = csvParse(await (await openTable(files, sheet)).csv(table, { frame: 'icrs' }));
  return rows.flatMap((row) => [Number(row.sky_lon), Number(row.sky_lat)]);
}

const near = (degrees: number[]) => degrees.map((one) => expect.closeTo(one, 9));

async function saved(files: Files, format: TableFormat, sheet?: SheetInput, params = {}) {
  return (await openTable(files, sheet)).bytes(table, params, { format });
}

describe.each(FORMATS)('a table saved as %s opens in the same place', (format) => {
  test.each<[string, string, SheetInput['position']]>([
    ['B1950', PLAIN, { frame: 'fk4' }],
    ['J1975', PLAIN, { equinox: 'J1975' }],
    ['galactic under the names ra and dec', PLAIN, { lon: 'ra', lat: 'dec', frame: 'galactic' }],
    [
      'an old ecliptic',
      PLAIN.replace('ra,dec', 'x,y'),
      { lon: 'x', lat: 'y', frame: 'ecliptic', equinox: 'B1950' },
    ],
    ['hours', 'ra,dec\n5.5,-5.25\n5.75,-2.5\n', { unit: 'hour' }],
    ['a unit on each axis', 'ra,dec\n50.5,-0.25\n5.75,1.5\n', { latUnit: 'rad' }],
    ['sexagesimal degrees', 'ra,dec\n10:30:00,-00:15:00\n', { unit: 'deg' }],
    ['packed angles', 'ra,dec\n053432.0,-001500\n170310.5,+630730\n', {}],
    ['split columns', 'RAh,RAm,DEd,DEm\n5,30,-0.0,15\n17,3,63,7\n', {}],
    ['computed columns', PLAIN, { lon: 'shifted', lat: 'dec' }],
  ])('in %s', async (_, text, position) => {
    const shifted = { kind: 'derive', name: 'shifted', expression: 'ra + 1' } as const;
    const sheet = { position, steps: position?.lon === 'shifted' ? [shifted] : [] };
    expect(await places(await saved(text, format, sheet))).toEqual(near(await places(text, sheet)));
  });

  test('when its files are in different frames', async () => {
    const files = {
      'a.arrow': await saved(PLAIN, 'arrow', { position: { frame: 'fk4' } }),
      'b.arrow': await saved(PLAIN, 'arrow'),
    };
    const each = [
      ...(await places(PLAIN, { position: { frame: 'fk4' } })),
      ...(await places(PLAIN)),
    ];
    expect(await places(files)).toEqual(near(each));
    expect(await places(await saved(files, format))).toEqual(near(each));
  });
});

test('CSV gains columns only where its names would mislead, and never down a pipe', async () => {
  const header = async (sheet: SheetInput, isPiped: boolean, params = {}) => {
    const bytes = await (
      await openTable(PLAIN, sheet)
    ).bytes(table, params, { format: 'csv', isPiped });
    return new TextDecoder().decode(bytes).split('\n')[0];
  };
  const old = { position: { frame: 'fk4' } } as const;
  expect(await header({}, false)).toBe('id,ra,dec');
  expect(await header(old, false)).toBe('id,ra,dec,ra_icrs_deg,dec_icrs_deg');
  expect(await header(old, true)).toBe('id,ra,dec');
  expect(await header(old, false, { select: ['ra', 'dec'] })).toBe('ra,dec');
});

test('the added sky_lon and sky_lat are a position when no other is saved', async () => {
  const bytes = await saved(PLAIN, 'arrow', {}, { select: ['id'], frame: 'galactic' });
  expect(await places(bytes)).toEqual(near(await places(PLAIN)));
});

test('a crossmatch keeps the position of its first table, and the frame of its second', async () => {
  const first = await openTable(PLAIN.replace('ra,dec', 'x,y'), {
    position: { lon: 'x', lat: 'y' },
  });
  const [second] = await first.engine.open(sourcesOf(PLAIN), {});
  const other = { table: second, preparation: newSheet({ position: { frame: 'fk4' } }) };
  const bytes = await first.bytes(match, { radius: 3600 }, { format: 'arrow' }, { other });
  const positionOf = async (sheet: SheetInput) =>
    (await (await openTable(bytes, sheet)).run(info)).result.position;
  expect(await positionOf({})).toMatchObject({ lon: 'x', frame: 'icrs' });
  expect(await positionOf({ position: { lon: 'ra' } })).toMatchObject({ lat: 'dec', frame: 'fk4' });
});

test('a map saved as CSV says that its pixels are lost, and no other format does', async () => {
  const { engine, subject } = await openTable(PLAIN);
  const losses = async (format: TableFormat) => {
    const { notices } = await engine.save(subject, map, { nside: 1 }, { format }, async () => null);
    return notices.filter(({ isLoss }) => isLoss).map(({ message }) => message);
  };
  expect(await losses('csv')).toEqual([expect.stringMatching('"pixel" holds HEALPix pixels')]);
  expect(await losses('parquet')).toEqual([]);
});

test.each(FORMATS)(
  'a unit that is in doubt is still in doubt after saving as %s',
  async (format) => {
    const bytes = await saved('ra,dec\n0.5,-60\n12.25,5\n23,70\n', format);
    const { notices } = await (await openTable(bytes)).run(info);
    expect(notices).toMatchObject([{ message: expect.stringMatching('may be in hours') }]);
  },
);

test('a renamed table keeps its name when its position is added in ICRS', async () => {
  const { engine, subject } = await openTable(PLAIN, { name: 'Mine' });
  const { result } = await engine.withJob(subject, { kind: 'detect' }, {}, async (job) =>
    job.withIcrsColumns('a', 'b'),
  );
  expect(result.name).toBe('Mine');
});
