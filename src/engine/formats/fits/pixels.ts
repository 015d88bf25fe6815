import { pixelCentre, pixelCount, ringToNested } from '../../sky/healpix';
import { centreOfCell } from '../../sky/healpix64';
import type { Frame } from '../../sky/frame-names';
import { type Column, floatColumn } from '../../table/column';
import type { Field } from '../../table/field';

/** What HEALPix files hold in a pixel that has no value. */
export const BLANK = -1.6375e30;

const CENTRE_NAMES: Record<Frame, [string, string]> = {
  icrs: ['ra', 'dec'],
  galactic: ['glon', 'glat'],
  ecliptic: ['elon', 'elat'],
};

/** Where the frame is only assumed, the names suit whichever the user then picks. */
export function centreFields(frame: Frame, isAssumed = false): Field[] {
  return (isAssumed ? ['lon', 'lat'] : CENTRE_NAMES[frame]).map((name, axis) => ({
    name,
    type: 'float64',
    unit: 'deg',
    description: `${axis === 0 ? 'Longitude' : 'Latitude'} of the pixel's centre`,
    sky: {
      axis: axis === 0 ? 'lon' : 'lat',
      system: { frame },
      main: true,
      ...(isAssumed && { isAssumed }),
    },
  }));
}

export function pixelField(healpix: NonNullable<Field['healpix']>): Field {
  const { ordering, order = 0 } = healpix;
  const size = ordering === 'nuniq' ? 'of any order' : `nside ${2 ** order}`;
  const description = `HEALPix pixel, ${size}, ${ordering.toUpperCase()}`;
  return { name: 'pixel', type: 'int64', description, healpix };
}

function centreColumns(rows: number, centreOf: (row: number) => number[] | undefined): Column[] {
  const lonDeg = new Float64Array(rows);
  const latDeg = new Float64Array(rows);
  const valid = new Uint8Array(rows);
  for (let row = 0; row < rows; row++) {
    const centre = centreOf(row);
    if (!centre) continue;
    lonDeg[row] = centre[0];
    latDeg[row] = centre[1];
    valid[row] = 1;
  }
  return [floatColumn(lonDeg, valid), floatColumn(latDeg, valid)];
}

/** Longitude and latitude; null for a number that is no pixel. */
export function pixelCentres(
  order: number,
  ordering: 'ring' | 'nested',
  pixels: Float64Array,
): Column[] {
  const count = pixelCount(order);
  return centreColumns(pixels.length, (row) => {
    const pixel = pixels[row];
    if (!(pixel >= 0 && pixel < count)) return undefined;
    return pixelCentre(order, ordering === 'ring' ? ringToNested(order, pixel) : pixel);
  });
}

export function uniqCentres(cells: readonly (number | bigint | null)[]): Column[] {
  return centreColumns(cells.length, (row) =>
    centreOfCell(BigInt(cells[row] ?? 0), { ordering: 'nuniq' }),
  );
}
