import { viewOf } from '../../bytes';
import { InputError } from '../../errors';
import type { HealpixMap } from '../../sky/healpix-map';
import { tableEnvelope } from './write-header';

/** The NUNIQ numbers, ascending, of the fewest cells that cover exactly these pixels. */
function uniqueCells({ order, pixels }: HealpixMap): Float64Array {
  const cells = new Float64Array(pixels.length);
  let count = 0;
  for (let i = 0; i < pixels.length;) {
    let depth = order;
    let size = 1;
    // The pixels ascend without repeats, so a run is whole when its last member is in place.
    const fills = (span: number): boolean =>
      pixels[i] % span === 0 && pixels[i + span - 1] === pixels[i] + span - 1;
    for (; depth > 0 && fills(4 * size); depth--) size *= 4;
    cells[count++] = 4 * 4 ** depth + pixels[i] / size;
    i += size;
  }
  return cells.subarray(0, count).sort();
}

/** The coverage of a map, which must be in ICRS, as an IVOA MOC. */
export function mocFits(map: HealpixMap): Iterable<Uint8Array> {
  if (map.frame !== 'icrs') {
    throw new InputError({
      cause: `A MOC is always in ICRS, and this map is ${map.frame}.`,
      remedy: 'Make the map in the icrs frame.',
    });
  }
  const cells = uniqueCells(map);
  const rows = new Uint8Array(8 * cells.length);
  const view = viewOf(rows);
  cells.forEach((cell, row) => view.setBigInt64(8 * row, BigInt(cell)));
  const cards = Object.entries({
    PIXTYPE: 'HEALPIX',
    ORDERING: 'NUNIQ',
    COORDSYS: 'C',
    MOCVERS: '2.0',
    MOCDIM: 'SPACE',
    MOCORD_S: map.order,
    // What readers of version 1 look for.
    MOCORDER: map.order,
    MOCTOOL: 'Skysift',
  });
  const column = { name: 'UNIQ', form: '1K', bytes: 8 };
  const { headers, padding } = tableEnvelope([column], cells.length, cards);
  return [...headers, rows, padding];
}
