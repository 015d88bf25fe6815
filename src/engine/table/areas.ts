import { FRAMES } from '../sky/frame-names';
import { normalSystem } from '../sky/system-names';
import { type Field, isNumeric } from './field';
import type { Position } from './position';

/** How the rows of a HEALPix map or a MOC lie on the sky. */
export interface Areas extends NonNullable<Field['healpix']> {
  /** The column of pixel numbers. */
  pixel: string;
  /** The column that is drawn unless another is chosen. */
  value?: string;
}

/** The column of pixel numbers, if the position is that column or the table's own pixel centres. */
export function pixelFieldOf(fields: readonly Field[], { lon, lat }: Position): Field | undefined {
  if (lon === lat) return fields.find(({ name, healpix }) => name === lon && healpix);
  const isMain = (column: string, axis: string): boolean =>
    fields.some(({ name, sky }) => name === column && sky?.main && sky.axis === axis);
  return isMain(lon, 'lon') && isMain(lat, 'lat')
    ? fields.find(({ healpix }) => healpix)
    : undefined;
}

/** Undefined when the rows are points. The frame is the position's, which the user may have set. */
export function areasOf(fields: readonly Field[], position: Position | null): Areas | undefined {
  if (!position) return undefined;
  const [pixel, system] = [pixelFieldOf(fields, position), normalSystem(position)];
  const frame = FRAMES.find((one) => one === system.frame && !system.equinox);
  if (!pixel?.healpix || !frame) return undefined;
  const value = [fields[fields.indexOf(pixel) + 1], ...fields].find(
    (field) => field && isNumeric(field.type) && !field.healpix && !field.sky?.main,
  );
  return { ...pixel.healpix, frame, pixel: pixel.name, value: value?.name };
}
