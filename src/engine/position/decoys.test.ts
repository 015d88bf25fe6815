import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DECOYS } from './testing/decoys';
import { DMS, find, HMS, LAT, LON, pair, type Table } from './testing/find';

const PLAIN: Table[] = [
  pair('ra', 'dec'),
  pair('RA', 'DEC', HMS, DMS),
  pair('RAJ2000', 'DEJ2000'),
  pair('RAdeg', 'DEdeg'),
  pair('Right Ascension', 'Declination'),
  pair('RA (h)', 'Dec (deg)', [1.5, 12.25, 23], LAT),
  pair({ name: 'RA_ICRS', unit: 'deg' }, { name: 'DE_ICRS', unit: 'deg' }),
  pair('ra', 'decl', LON, LAT),
  pair('GLON', 'GLAT'),
];

/** Values that would pass as a longitude in any unit, and as a latitude. */
const values = fc.array(
  fc.integer({ min: 1, max: 1500 }).map((n) => n / 1000),
  { minLength: 3, maxLength: 3 },
);

function decoyField(decoy: string): Table[0][0] {
  const [, name, unit] = /^(\w+)\[(\w+)\]$/.exec(decoy) ?? [];
  return unit ? { name, unit } : { name: decoy };
}

const nameOf = ([field]: Table[0]) => (typeof field === 'string' ? field : field.name);

test('decoys, in any number and order, never change the position of a plain table', async () => {
  const tables = fc
    .tuple(
      fc.constantFrom(...PLAIN),
      fc.subarray(DECOYS, { minLength: 1 }),
      fc.infiniteStream(values),
    )
    .chain(([plain, decoys, stream]) => {
      const added = decoys.map((decoy): Table[0] => [decoyField(decoy), stream.next().value]);
      const all = [...new Map([...plain, ...added].map((one) => [nameOf(one), one])).values()];
      return fc.tuple(fc.constant(plain), fc.shuffledSubarray(all, { minLength: all.length }));
    });
  await fc.assert(
    fc.asyncProperty(tables, async ([plain, table]) => {
      const [alone, among] = [await find(plain), await find(table)];
      expect([among.found, among.places]).toEqual([alone.found, alone.places]);
    }),
    { numRuns: 60 },
  );
});

test('no single decoy, before, between or after, changes anything or gets a word', async () => {
  for (const plain of PLAIN) {
    const { found } = await find(plain);
    for (const [at, decoy] of DECOYS.entries()) {
      const table = plain.toSpliced(at % 3, 0, [decoyField(decoy), [0.5, 1, 1.25]]);
      expect(await find(table), decoy).toMatchObject({ found, said: '' });
    }
  }
});
