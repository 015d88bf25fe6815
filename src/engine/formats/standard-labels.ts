/** The unit and UCD by which other programs know a coordinate. */
import { isLinear } from '../sky/angle-text';
import { type InputFrame, isEquatorial } from '../sky/system-names';
import { type Field, isNumeric } from '../table/field';

/** The unit to write for a field. */
export function standardUnit({ type, unit, sky }: Field): string | undefined {
  if (!sky?.unit || !isLinear(sky.unit) || sky.projection) return unit;
  const isOneUnit = isNumeric(type) || (type === 'list' && sky.unit !== 'hour');
  if (!isOneUnit) return unit;
  return sky.unit === 'hour' ? 'h' : sky.unit;
}

function ucdWord(frame: InputFrame, axis: 'lon' | 'lat' | 'both'): string {
  if (isEquatorial(frame)) return { lon: 'pos.eq.ra', lat: 'pos.eq.dec', both: 'pos.eq' }[axis];
  return axis === 'both' ? `pos.${frame}` : `pos.${frame}.${axis}`;
}

/** Pixels and packed angles get none, since a reader would take them for degrees. */
function impliedUcd({ sky = {} }: Field): string | undefined {
  const { axis, system, main, unit, projection } = sky;
  if (!axis || !system || 'unsupported' in system || projection || (unit && !isLinear(unit)))
    return;
  return ucdWord(system.frame, axis) + (main ? ';meta.main' : '');
}

export function withStandardLabels(field: Field): Field {
  return { ...field, unit: standardUnit(field), ucd: field.ucd ?? impliedUcd(field) };
}
