import { nativeFrame, normalSystem } from '../sky/system-names';
import { pixelFieldOf } from '../table/areas';
import type { Field } from '../table/field';
import { latUnitOf, type Position } from '../table/position';

/** The field as some coordinate or number, and no longer as where its table's rows are. */
export function withoutMain({ healpix: _pixels, ...field }: Field): Field {
  if (!field.sky?.main) return field;
  const { main: _, ...sky } = field.sky;
  return { ...field, sky };
}

/**
 * The fields with the position declared on them, so that whatever is made from them has it too.
 * Columns whose files disagree have no one system, and so declare none.
 */
export function withPosition(
  fields: readonly Field[],
  position: Position | null | undefined,
): Field[] {
  if (!position) return [...fields];
  const { lon, lat, projection, byFile, guessed } = position;
  const pixel = pixelFieldOf(fields, position);
  return fields.map((field) => {
    if (field === pixel && field.healpix)
      return { ...withoutMain(field), healpix: { ...field.healpix, frame: nativeFrame(position) } };
    if (field.name !== lon && field.name !== lat) return withoutMain(field);
    const { sky: _, healpix: __, ...bare } = field;
    if (byFile) return bare;
    const axis = lon === lat ? 'both' : field.name === lon ? 'lon' : 'lat';
    const unit = axis === 'lat' ? latUnitOf(position) : position.unit;
    const how = projection ? { projection } : guessed !== 'unit' && { unit };
    const doubt = guessed === 'frame' && { isAssumed: true as const };
    return { ...bare, sky: { axis, system: normalSystem(position), main: true, ...how, ...doubt } };
  });
}
