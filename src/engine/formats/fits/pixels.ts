import { pixelCentre, pixelCount, ringToNested } from '../../sky/healpix';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import type { Frame } from '../../sky/frame-names';
import { type Column, floatColumn } from '../../table/column';
import type { Field } from '../../table/field';

/** What HEALPix files hold in a pixel that has no value. */
export const BLANK = -1.6375e30;

export const FINEST_ORDER = 29;

const CENTRE_NAMES: Record<Frame, [string, string]> = {
  icrs: ['ra', 'dec'],
  galactic: ['glon', 'glat'],
  ecliptic: ['elon', 'elat'],
};

/** With no frame, the names suit whichever the user then picks. */
export function centreFields(frame?: Frame): Field[] {
  return (frame ? CENTRE_NAMES[frame] : ['lon', 'lat']).map((name, axis) => ({
    name,
    type: 'float64',
    unit: 'deg',
    description: `${axis === 0 ? 'Longitude' : 'Latitude'} of the pixel's centre`,
  }));
}

export function pixelField(order: number, ordering: string): Field {
  const description = `HEALPix pixel, nside ${2 ** order}, ${ordering.toUpperCase()}`;
  return { name: 'pixel', type: 'int64', description };
}

/** Undefined for a number that is no cell. */
export function cellOfUniq(uniq: bigint): { order: number; nested: bigint } | undefined {
  const order = (uniq.toString(2).length - 3) >> 1;
  if (uniq < 4n || order > FINEST_ORDER) return undefined;
  return { order, nested: uniq - (4n << BigInt(2 * order)) };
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

/** A cell finer than `MAX_MAP_ORDER` gets the centre of its parent there, within 0.02 arcseconds. */
export function uniqCentres(cells: readonly (number | bigint | null)[]): Column[] {
  return centreColumns(cells.length, (row) => {
    const cell = cellOfUniq(BigInt(cells[row] ?? 0));
    if (!cell) return undefined;
    const order = Math.min(cell.order, MAX_MAP_ORDER);
    return pixelCentre(order, Number(cell.nested >> BigInt(2 * (cell.order - order))));
  });
}
