import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { openTable } from '../../../workers/testing/engine';
import { concatBytes } from '../../bytes';
import { healpixFits } from '../../formats/fits/healpix-writer';
import { mocFits } from '../../formats/fits/moc-writer';
import type { HealpixMap } from '../../sky/healpix-map';
import { analysis } from '../map';
import { analysis as table } from '../table';

function mapOf(order: number, frame: HealpixMap['frame'], numbers: number[]): HealpixMap {
  const pixels = Float64Array.from(numbers);
  return { order, frame, pixels, values: pixels.map((pixel) => pixel / 4), label: 'T' };
}

describe.each([
  ['a HEALPix map', [...healpixFits(mapOf(1, 'ecliptic', range(3, 48)), 'ring')]],
  ['a MOC', [...mocFits(mapOf(3, 'icrs', [...range(16, 37), 500]))]],
])('a copy of %s', (_, parts) => {
  test.each(['fits', 'votable', 'parquet', 'arrow'] as const)(
    'in %s maps as the original does',
    async (format) => {
      const original = await openTable({ 'sky.fits': concatBytes(parts) });
      const copy = await openTable({ copy: await original.bytes(table, {}, { format }) });
      for (const params of [{}, { nside: 1 }, { nside: 16 }, { nside: 4, frame: 'galactic' }]) {
        const { map } = (await original.run(analysis, params)).result;
        expect(map.pixels.length).toBeGreaterThan(1);
        expect((await copy.run(analysis, params)).result.map).toEqual(map);
      }
    },
  );
});
