import { expect, test } from 'vitest';
import { concatBytes } from '../../bytes';
import { batchOf } from '../../table/batch';
import type { Field } from '../../table/field';
import { writeBatches } from '../../testing/files';
import { readTable } from '../testing/read';
import { reader } from './reader';
import { fitsFile, hdu, hex, table } from './testing/build';
import { writer } from './writer';

type Cards = Parameters<typeof hdu>[0];

function read(
  cards: Cards,
  primary: Cards = {},
  forms = ['D', 'D'],
  row: Uint8Array = new Uint8Array(96),
) {
  const first = hdu({ SIMPLE: true, BITPIX: 8, NAXIS: 0, ...primary });
  return readTable(reader, concatBytes([first, table(forms, [row], cards)]));
}

const B1950 = { frame: 'fk4', equinox: 'B1950' };
const OLD = { RADESYS: 'FK4', EQUINOX: 1950 };

test.each<[Cards, Cards, object | undefined]>([
  [{}, {}, undefined],
  [{ EQUINOX: 0 }, {}, undefined],
  [{ EPOCH: 1950 }, {}, B1950],
  [{ EQUINOX: '1.95D3', EPOCH: 1955.5 }, {}, { ...B1950, epoch: 'B1955.5' }],
  [{ EPOCH: 2016 }, {}, { frame: 'icrs', epoch: 'J2016' }],
  [{}, { EPOCH: 1978 }, { frame: 'icrs', epoch: 'B1978' }],
  [{ EPOCH: 55000.5 }, {}, undefined],
  [{ EPOCH: 1950 }, { EQUINOX: 2000 }, { frame: 'fk5', equinox: 'J2000', epoch: 'B1950' }],
  [{ EPOCH: 1950 }, { RADESYS: 'FK5' }, { frame: 'fk5', epoch: 'B1950' }],
  [{ EPOCH: 1900, RADESYS: 'FK4' }, {}, { frame: 'fk4', equinox: 'B1900' }],
  [{ COORDSYS: 'GALACTIC', EQUINOX: 2000 }, {}, { frame: 'galactic' }],
  [{ COORDSYS: 'G', EQUINOX: 1950 }, {}, B1950],
  [{}, { SKYCOORD: 'Ecliptic' }, { frame: 'ecliptic' }],
  [{ COORDSYS: 'EQ_B1950' }, {}, B1950],
  [{ COORDSYS: 'GSE', FRAME: 'E' }, {}, undefined],
  [{ COORDSYS: 'AZEL' }, {}, undefined],
  [{ EQUINOX: 'J2000' }, {}, { frame: 'fk5', equinox: 'J2000' }],
  [{ RADECSYS: 'FK5', EQUINOX: 1975 }, {}, { frame: 'fk5', equinox: 'J1975' }],
  [{ RADESYS: 'FK4-NO-E' }, {}, { frame: 'fk4-no-e' }],
  [{ RADESYS: 'ICRS', EQUINOX: 1950 }, {}, { frame: 'icrs' }],
  [{ RADESYS: 'GAPPT' }, {}, { unsupported: 'apparent places (GAPPT)' }],
  [{ RADESYS: 'MARS' }, {}, { unsupported: 'the system "MARS"' }],
  [{ INHERIT: true }, OLD, B1950],
  [{}, OLD, B1950],
  [{ INHERIT: false }, OLD, undefined],
  [{ EQUINOX: 1950 }, { RADESYS: 'ICRS' }, B1950],
  [{ RADESYS: 'FK5' }, OLD, { frame: 'fk5' }],
  [{ RADESYS: 'FK4' }, { EQUINOX: 1900 }, { frame: 'fk4', equinox: 'B1900' }],
])('the header %j after the primary %j is in %j', async (cards, primary, system) => {
  const opened = await read(cards, primary);
  expect(opened.system).toEqual(system);
  expect(opened.fields[0].sky).toBeUndefined();
});

test.each<[Cards, object | undefined]>([
  [
    { TCTYP1: 'RA', EQUI1: 1950, RADESYS: 'ICRS' },
    { axis: 'lon', system: B1950 },
  ],
  [{ RADESYS1: 'FK5' }, { system: { frame: 'fk5' } }],
  [{ TCTYP1: 'DEC--TAN', TCTYP2: 'RA---TAN' }, { axis: 'lat' }],
  [
    { TCTYP1: 'GLON', ...OLD },
    { axis: 'lon', system: { frame: 'galactic' } },
  ],
  [{ TCTYP1: 'SLAT' }, { axis: 'lat', system: { frame: 'supergalactic' } }],
  [
    { TCTYP1: 'ELON', ...OLD },
    { axis: 'lon', system: { frame: 'ecliptic', equinox: 'B1950' } },
  ],
  [{ TCTYP1: 'LONG-TAN' }, undefined],
  [
    { TCTYP1: 'RA---AIT', TCTYP2: 'DEC--AIT', TCDLT1: 0.5 },
    { axis: 'lon', system: { unsupported: 'pixels in the AIT projection' } },
  ],
])('a column with %j has %j', async (cards, sky) => {
  expect((await read(cards)).fields[0].sky).toEqual(sky);
});

const EVENTS = {
  TCTYP1: 'RA---TAN',
  TCTYP2: 'DEC--TAN',
  TCRVL1: 80,
  TCRVL2: 20,
  TCRPX1: 5,
  TCRPX2: 6,
  TCUNI1: 'deg',
};

test.each<[Cards, number[]]>([
  [{ TCDLT1: -2, TCDLT2: 3 }, [-2, 0, 0, 3]],
  [{ TCDLT1: -2, TCDLT2: 3, TCROT2: 90 }, [0, -3, -2, 0]],
  [{ TCDLT1: -2, TCDLT2: 3, LONPOLE: 90 }, [0, -3, -2, 0]],
  [{ TCDLT1: -2, TCDLT2: 3, TP1_2: 0.5 }, [-2, -1, 0, 3]],
  [{ TC1_2: 4, TC2_1: 5 }, [0, 4, 5, 0]],
])('an event list with %j has the matrix %j', async (cards, matrix) => {
  const [x, y] = (await read({ ...EVENTS, ...cards })).fields;
  const degPerPixel = matrix.map((value) => expect.closeTo(value, 12));
  const projection = { code: 'TAN', centreDeg: [80, 20], centrePixel: [5, 6], degPerPixel };
  expect(x.sky).toEqual({ axis: 'lon', system: { frame: 'icrs' }, projection });
  expect(y.sky).toEqual({ ...x.sky, axis: 'lat' });
  expect(x.unit).toBeUndefined();
});

test.each<[Cards, [number, number, string?] | undefined]>([
  [{}, undefined],
  [{ MJDREF: 50814, TIMESYS: 'TT' }, [50814, 1, 'TT']],
  [{ MJDREF: 1, MJDREFI: 51910, MJDREFF: 0.25, TIMEZERO: 21600 }, [51910.5, 1]],
  [{ JDREF: 2450000.5, TIMEUNIT: 'd', TIMEOFFS: 2, TIMESYS: 'TDT' }, [50002, 86400, 'TT']],
  [{ DATEREF: '1998-01-01T12:00:00', TUNIT1: 'min' }, [50814.5, 60]],
  [
    { BJDREFI: 2457000, BJDREFF: 0, TIMEUNIT: 'd', TUNIT1: 'BJD - 2457000, days', TIMESYS: 'TDB' },
    [56999.5, 86400, 'TDB'],
  ],
  [
    { TTYPE1: 'when', TCTYP1: 'TAI', TCUNI1: 'd', TCRVL1: 10, TCDLT1: 0.5, MJDREF: 5 },
    [15, 43200, 'TAI'],
  ],
  [{ TTYPE1: 'STOP', MJDREF: 50814 }, [50814, 1]],
  [{ 'MJD-REF': 50814 }, [50814, 1]],
  [{ TTYPE1: 'MJD_UTC', TIMESYS: 'TT' }, undefined],
  [{ TTYPE1: 'LIVETIME', MJDREF: 50814 }, undefined],
])('the time under %j counts as %j', async (cards, time) => {
  const [originMjd, unitSeconds, system] = time ?? [];
  const { fields } = await read({ TTYPE1: 'TIME', ...cards });
  expect(fields[0].time).toEqual(time && { originMjd, unitSeconds, system });
});

test.each(['MJD', 'jd', 'MJD-OBS'])(
  '%s takes the scale of the header, and not its origin',
  async (name) => {
    const { fields } = await read({ TTYPE1: name, TIMESYS: 'TAI', MJDREF: 50814 });
    expect(fields[0].time).toEqual({ system: 'TAI' });
  },
);

/** A table with these cards, just as they are written. */
function readCards(...cards: string[]) {
  const extension = table(['D'], [new Uint8Array(8)], { TTYPE1: undefined });
  const text = [...cards, 'END'].map((card) => card.padEnd(80)).join('');
  extension.set(
    new TextEncoder().encode(text),
    new TextDecoder().decode(extension).indexOf('END '),
  );
  return readTable(reader, fitsFile(extension));
}

test.each([
  ['EPOCH   = 1950.0 / Epoch of observation', { frame: 'icrs', epoch: 'B1950' }],
  ['EPOCH   = 1950.0 / Equinox of the observed places', B1950],
  ["HIERARCH COORDTYPE = 'G'", { frame: 'galactic' }],
])('the card %s declares %j', async (card, system) => {
  expect((await readCards(card)).system).toEqual(system);
});

test.each([
  [["TTYPE1  = 'a/b' / Right ascension (B1950)"], 'Right ascension (B1950)'],
  [["TTYPE1  = 'RA' / short", "TCOMM1  = 'long'"], 'long'],
  [["TTYPE1  = 'RA' / label for field   1"], undefined],
  [["TTYPE1  = 'a/b'"], undefined],
])('the cards %j describe a column as %s', async (cards, description) => {
  expect((await readCards(...cards)).fields[0].description).toBe(description);
});

test.each<[Cards, Cards, string, RegExp?]>([
  [{ RADESYS: 'ICRS' }, {}, 'icrs'],
  [{ COORDTYP: 'C' }, {}, 'icrs'],
  [{}, { SKYCOORD: 'Celestial' }, 'icrs'],
  [{ RADESYS: 'FK5' }, { COORDSYS: 'E' }, 'ecliptic'],
  [{ COORDSYS: 'C' }, { COORDSYS: 'G' }, 'icrs'],
  [{ EQUINOX: 2000 }, {}, 'galactic'],
  [{ COORDSYS: 'C', EQUINOX: 1950 }, {}, 'icrs', /are in FK4 B1950/],
])('a map with %j after the primary %j is in %s', async (cards, primary, frame, notice) => {
  const { fields, said } = await read({ ORDERING: 'RING', NSIDE: 1, ...cards }, primary, ['12D']);
  expect(fields[1].healpix?.frame).toBe(frame);
  expect(said).toMatch(notice ?? /^$/);
});

test('a time in two doubles becomes one Modified Julian Date', async () => {
  const row = hex('4142B12880000000 3FD0000000000000');
  const { cells, said } = await read({ TCTYP1: 'TT', TCUNI1: 'd', JDREF: 0 }, {}, ['2D'], row);
  expect(cells.c1).toEqual([50000.75]);
  expect(said).toMatch(/joined.*"c1"/);
});

test('TDIM is a shape with the slowest axis first, and the length of a text is no axis', async () => {
  const cards = { TDIM1: '(2,5)', TDIM2: '(4,2,3)', TDIM3: '(4,2)' };
  const { fields } = await read(cards, {}, ['10E', '24A', '8A']);
  expect(fields.map(({ shape }) => shape)).toEqual([[5, 2], [3, 2], undefined]);
});

test("astropy's masks are read from comments, across the cuts in their lines", async () => {
  const line =
    '    c1: {__class__: a.MaskedColumn, data: {name: c1},                mask: {name: c2}}';
  const yaml = ['meta:', '- __serialized_columns__:', `${line.slice(0, 70)}\\`, line.slice(70)];
  const marks = ['BEGIN', 'END'].map((word) => `--${word}-ASTROPY-SERIALIZED-COLUMNS--`);
  const comments = [marks[0], ...yaml, marks[1]].map((text) => `COMMENT ${text}`);
  const extension = table(['B', 'L'], [hex('0154'), hex('0246')]);
  const end = new TextDecoder().decode(extension).indexOf('END ');
  extension.set(
    new TextEncoder().encode([...comments, 'END'].map((card) => card.padEnd(80)).join('')),
    end,
  );
  const file = concatBytes([hdu({ SIMPLE: true, BITPIX: 8, NAXIS: 0 }), extension]);
  expect((await readTable(reader, file)).cells).toEqual({ c1: [null, 2] });
});

/** What is read after another program has changed some text in the header. */
async function edited(fields: Field[], ...changes: [string | RegExp, string][]) {
  const bytes = await writeBatches(writer, [batchOf(fields.map((field) => [field, [1]]))]);
  const text = changes.reduce(
    (all, [from, to]) => all.replace(from, to),
    Buffer.from(bytes).toString('latin1'),
  );
  return readTable(reader, Buffer.from(text, 'latin1'));
}

const RA: Field = {
  name: 'ra',
  type: 'float64',
  sky: { axis: 'lon', system: { frame: 'fk4' }, unit: 'deg', main: true },
};

test('a frame or unit that another program has changed outranks the record', async () => {
  const { fields } = await edited([RA], ["'FK4 ", "'ICRS"], ["'deg ", "'rad "]);
  expect(fields[0].sky).toEqual({ axis: 'lon', system: { frame: 'icrs' }, main: true });
});

test('a record follows the name of its column, and a damaged one gets a notice', async () => {
  const pair: Field[] = [{ name: 'id', type: 'float64' }, RA];
  const swapped = await edited(pair, ['TTYPE1', 'TTYPE2'], [/TTYPE2(?= *= 'ra)/, 'TTYPE1']);
  expect(swapped.fields.map(({ sky }) => sky?.axis)).toEqual(['lon', undefined]);
  expect((await edited(pair, ['"lon"', '"lot"'])).said).toMatch(/"ra" is damaged/);
});

test('the standard keywords alone give back projections, frames and times', async () => {
  const projection = {
    code: 'SIN',
    centreDeg: [1, 2],
    centrePixel: [3, 4],
    degPerPixel: [1e-7, 2, 3, 4],
  };
  const system = { frame: 'galactic' };
  const fields = [
    { name: 'x', sky: { axis: 'lon', system, projection } },
    { name: 'y', sky: { axis: 'lat', system, projection } },
    { name: 't', time: { originMjd: 50814, unitSeconds: 1, system: 'TT' } },
    { name: 'u', time: { originMjd: 0, unitSeconds: 86400, system: 'UTC' } },
    { name: 'new', sky: { system: { frame: 'icrs' }, main: true } },
    { name: 'old', sky: { system: B1950 } },
  ].map((field) => ({ ...field, type: 'float64' }) as Field);
  const opened = await edited(fields, [/SKYSF/g, 'OTHER']);
  expect(opened).toMatchObject({
    system: { frame: 'icrs' },
    fields: fields.with(4, { name: 'new', type: 'float64' }),
  });
});
