import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FRAMES } from '../../sky/frame-names';
import { INPUT_FRAMES } from '../../sky/system-names';
import { batchOf } from '../../table/batch';
import { ANGLE_UNITS } from '../../sky/angle-text';
import { ZENITHAL_CODES } from '../../sky/zenithal';
import { TIME_SYSTEMS } from '../../table/declared';
import type { Cell, Field } from '../../table/field';
import { writeBatches } from '../../testing/files';
import type { Writer } from '../writer';
import { readTable } from './read';

const some = fc.constantFrom;
const number = fc.double({ min: -1e6, max: 1e6, noNaN: true }).map((value) => value + 0);
const year = some('B1950', 'B1900', 'J2000', 'J1975', 'J2015.5', 'J1950');

const system = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record(
      { frame: some(...INPUT_FRAMES), equinox: year, epoch: year },
      { requiredKeys: ['frame'] },
    ),
  },
  fc.record({ unsupported: some('apparent places (GAPPT)', `l'été & "<x>" / \\`) }),
);

const projection = fc.record({
  code: some(...ZENITHAL_CODES),
  centreDeg: fc.tuple(number, number),
  centrePixel: fc.tuple(number, number),
  degPerPixel: fc.tuple(number, number, number, number),
});

const sky = fc.record(
  {
    axis: some('lon', 'lat', 'both'),
    system,
    main: some(true),
    unit: some(...ANGLE_UNITS),
    projection,
  },
  { requiredKeys: [] },
);

const timeSystem = some(...TIME_SYSTEMS);
const time = fc.oneof(
  fc.record({ system: timeSystem }),
  fc.record(
    { originMjd: number, unitSeconds: some(1, 86_400, 0.25), system: timeSystem },
    { requiredKeys: ['originMjd', 'unitSeconds'] },
  ),
);

const healpix = fc.record(
  {
    ordering: some('ring', 'nested', 'nuniq'),
    order: fc.nat(29),
    frame: some(...FRAMES),
    isCoverage: some(true),
  },
  { requiredKeys: ['ordering', 'frame'] },
);

/** Among them are names to which the formats give a meaning. */
const name = some('ra', 'dec', 'TIME', 'START', 'X', 'Y', 'PIXEL', 'UNIQ', "it's", 'n'.repeat(80));
const optional = { sky, time, healpix, unit: some('deg', 's', 'pixel') };

const anyField = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record(
      { name, type: some('float64', 'int64', 'text'), ...optional },
      { requiredKeys: ['name', 'type'] },
    ),
  },
  fc.record(
    {
      name,
      type: some('list'),
      item: some('float64'),
      shape: some([2, 3], [3, 1, 2], [5, 2]),
      ...optional,
    },
    { requiredKeys: ['name', 'type', 'item'] },
  ),
) as fc.Arbitrary<Field>;

const CELLS: Record<string, Cell> = {
  float64: 1.5,
  int64: 7n,
  text: 'a',
  list: [1, 2, 3, 4, 5, 6],
};

const declared = ({ name, sky, time, healpix, shape }: Field) => ({
  name,
  sky,
  time,
  healpix,
  shape,
});

/** What every format that Skysift writes with metadata must give back. */
export function testDeclarations(writer: Writer<any>, reader: Parameters<typeof readTable>[0]) {
  const roundTrip = async (fields: Field[]) =>
    readTable(
      reader,
      await writeBatches(writer, [batchOf(fields.map((field) => [field, [CELLS[field.type]]]))]),
    );

  test('what any column declares comes back as it was written', async () => {
    const tables = fc.uniqueArray(anyField, { minLength: 1, selector: (field) => field.name });
    const property = fc.asyncProperty(tables, async (fields) => {
      const table = await roundTrip(fields);
      expect(table.fields.map(declared)).toEqual(fields.map(declared));
      expect(table.format).not.toMatch(/HEALPix|MOC/);
      expect(table.notices).toEqual([]);
    });
    await fc.assert(property, { numRuns: 200, seed: 11 });
  });

  test('a position gets the unit that it is read in, and a UCD if it has none', async () => {
    const sky = { system: { frame: 'fk4' }, main: true } as const;
    const { fields } = await roundTrip([
      { name: 'a', type: 'float64', unit: 'deg', sky: { ...sky, axis: 'lon', unit: 'hour' } },
      { name: 'b', type: 'float64', ucd: 'pos.eq.dec', sky: { ...sky, axis: 'lat', unit: 'rad' } },
    ]);
    expect(fields).toMatchObject([
      { unit: 'h', ucd: 'pos.eq.ra;meta.main' },
      { unit: 'rad', ucd: 'pos.eq.dec' },
    ]);
  });
}
