import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis as match } from '../analyses/match';
import { analysis as table } from '../analyses/table';
import { newSheet, preparationOf } from '../recipe/sheet';
import type { ChosenPosition } from '../table/position';

const ecsv = (columns: Record<string, string>, rows: string) =>
  [
    '# %ECSV 1.0\n# ---\n# delimiter: ","\n# datatype:',
    ...Object.entries(columns).map(
      ([name, more]) => `# - {name: ${name}, datatype: float64${more}}`,
    ),
    Object.keys(columns).join(),
    rows,
  ].join('\n');

/** Where the rows are, and what was noticed. */
async function moved(file: string, position: ChosenPosition) {
  const opened = await openTable(file, { position: { toEpoch: 2100, ...position } });
  const csv = await opened.csv(table, { select: ["sky_lon('icrs')", "sky_lat('icrs')"] });
  const rows = csv.trim().split('\n').slice(1);
  const { notices } = await opened.run(table);
  return {
    places: rows.map((row) => row.split(',').map((cell) => Number(Number(cell).toFixed(6)))),
    said: notices.map(({ message }) => message).join('\n'),
  };
}

test('each row moves from its own epoch, and one with no motion stays and is counted', async () => {
  const rows =
    '10,60,3600,0,2000\n10,0,0,-3600,2050\n20,5,,1,2000\n20,5,1,1,\n359.95,0,3600,0,2000';
  const { places, said } = await moved(`ra,dec,pmra,pmdec,ref_epoch\n${rows}`, {});
  expect(places).toEqual([
    [10.199999, 59.999849],
    [10, -0.05],
    [20, 5],
    [20, 5],
    [0.05, 0],
  ]);
  expect(said).toContain(
    'from the epoch in ref_epoch to 2100, by pmra and pmdec, taken to be in mas/yr',
  );
  expect(said).toContain('which stay where they are: 2 of 5.');
});

test('a star goes over the pole', async () => {
  const { places } = await moved('ra,dec,pmra,pmdec\n30,89.95,0,3600', { epoch: 'J2000' });
  expect(places).toEqual([[210, 89.95]]);
});

test.each([
  ['mas.yr**-1', 3600],
  ['mas / yr', 3600],
  ['arcsec/a', 3.6],
  ['0.1mas/yr', 36000],
  ['arcsec/cy', 360],
  ['deg yr-1', 0.001],
])('a motion in %s is understood', async (unit, value) => {
  const rate = `, unit: "${unit}"`;
  const file = ecsv({ ra: '', dec: '', pmRA: rate, pmDE: rate }, `10,0,0,${value}`);
  expect((await moved(file, { epoch: 'J2000' })).places).toEqual([[10, 0.1]]);
});

test('seconds of time are of the right ascension itself', async () => {
  const columns = { ra: '', dec: '', pmRA: ', unit: s/yr', pmDE: ', unit: arcsec/yr' };
  const { places } = await moved(ecsv(columns, '10,60,0.024,0'), { epoch: 'J2000' });
  expect(places[0][0]).toBe(10.01);
});

test("what is said of the position's column comes before a column of epochs", async () => {
  const columns = { ra: ', description: "(ICRS) at Ep=2000.0"', dec: '', pmra: '', pmdec: '' };
  const file = ecsv({ ...columns, ref_epoch: '' }, '10,0,0,3600,2016');
  expect((await moved(file, {})).places).toEqual([[10, 0.1]]);
  const overruled = await moved(file, { epoch: 'J2050' });
  expect(overruled.places).toEqual([[10, 0.05]]);
  expect(overruled.said).toContain('The file gives epoch 2000; epoch 2050 is used');
});

test('errors, totals and the motions of another position are not taken', async () => {
  const file = 'ra,dec,pmra_error,pmdec_error,pm,pmra_2,pmdec_2\n10,0,1,1,1,1,1';
  const { places, said } = await moved(file, { epoch: 'J2000' });
  expect(places).toEqual([[10, 0]]);
  expect(said).toContain('No proper motions were found');
});

test.each([
  ['ra,dec,pmra,pmdec\n1,2,3,4', 'does not say when its positions were measured'],
  ['ra,dec,pmra,pmdec,ref_epoch\n1,2,3,4,57388', '57388 is not a year'],
  [
    ecsv({ ra: '', dec: '', pmra: ', unit: km/s', pmdec: '', ref_epoch: '' }, '1,2,3,4,2016'),
    'km/s',
  ],
])('what cannot be moved is refused: %#', async (file, cause) => {
  await expect(moved(file, {})).rejects.toThrow(cause);
});

const RUNNER = 'ra,dec,pmra,pmdec,ref_epoch\n10,0,0,3600,2000';

test('a cone takes the moved position, even where the file says that no row is near', async () => {
  const { bytes } = await openTable(RUNNER);
  const parquet = await bytes(table, {}, { format: 'parquet' });
  const steps = [{ kind: 'cone' as const, lonDeg: 10, latDeg: 0.1, radiusDeg: 0.001 }];
  const rowsAt = async (toEpoch?: number) =>
    (await (await openTable(parquet, { steps, position: { toEpoch } })).run(table)).result;
  expect([await rowsAt(), await rowsAt(2100)]).toEqual([0, 1]);
});

test.each(['fits', 'votable', 'parquet'] as const)(
  'rows saved as %s open at the new epoch, and move on from there',
  async (format) => {
    const { bytes } = await openTable(RUNNER, { position: { toEpoch: 2100 } });
    const saved = await bytes(table, {}, { format });
    const latAt = async (toEpoch?: number) => {
      const { csv } = await openTable(saved, { position: { toEpoch } });
      return Number((await csv(table, { select: ['sky_lat()'] })).split('\n')[1]);
    };
    expect(await latAt()).toBeCloseTo(0.1, 6);
    expect(await latAt(2200)).toBeCloseTo(0.2, 6);
  },
);

test('the second table of a crossmatch is taken to the epoch of the first', async () => {
  const pairsAt = async (position: ChosenPosition, second: string) => {
    const own = await openTable({ 'a.csv': 'ra,dec\n10,0.1', 'b.csv': second }, { position });
    const other = { table: own.tables[1], preparation: preparationOf(newSheet()) };
    return (await own.run(match, {}, { other })).result.pairs;
  };
  expect(await pairsAt({}, RUNNER)).toBe(0);
  expect(await pairsAt({ toEpoch: 2100, usualEpoch: 2016 }, RUNNER)).toBe(1);
  const undated = 'ra,dec,pmra,pmdec\n10,0,0,3600';
  expect(await pairsAt({ toEpoch: 2100, usualEpoch: 2000 }, undated)).toBe(1);
  await expect(pairsAt({ toEpoch: 2100, epoch: 'J2000' }, undated)).rejects.toThrow('does not say');
});

test('a crossmatch of tables at different epochs says so, until they are moved', async () => {
  const saidAt = async (position: ChosenPosition) => {
    const files = { 'a.csv': 'ra,dec\n10,0.1', 'b.csv': RUNNER };
    const own = await openTable(files, { position: { epoch: 'J2100', ...position } });
    const other = { table: own.tables[1], preparation: preparationOf(newSheet()) };
    return (await own.run(match, {}, { other })).notices.map(({ message }) => message).join();
  };
  expect(await saidAt({})).toMatch(/at epoch 2100 and b at the epoch in ref_epoch/);
  expect(await saidAt({ toEpoch: 2100 })).not.toContain('may be missed');
});

test.each([12000, -3000, 50, 1950.5])(
  'rows saved at the year %d are known to be at it',
  async (toEpoch) => {
    const { bytes } = await openTable(RUNNER, { position: { toEpoch } });
    const saved = await bytes(table, {}, { format: 'parquet' });
    const { notices } = await (await openTable(saved, { position: { toEpoch } })).run(table);
    expect(notices).toContainEqual({ message: `The positions are already at epoch ${toEpoch}.` });
  },
);

test('positions that gain motions in a crossmatch move on from the year of the match', async () => {
  const files = { 'a.csv': 'ra,dec\n10,0.1', 'b.csv': RUNNER };
  const own = await openTable(files, { position: { toEpoch: 2100 } });
  const other = { table: own.tables[1], preparation: preparationOf(newSheet()) };
  const saved = await own.bytes(match, {}, { format: 'parquet' }, { other });
  const { csv } = await openTable(saved, { position: { toEpoch: 2200 } });
  expect(Number((await csv(table, { select: ['sky_lat()'] })).split('\n')[1])).toBeCloseTo(0.2, 6);
});
