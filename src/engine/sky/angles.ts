import {
  blankAngle,
  degreesOf,
  type LinearUnit,
  readAngle,
  readAnglePair,
  unpacked,
  type WrittenAngle,
} from './angle-text';
import { wrapLongitude } from './vector';

export { wrapLongitude };

const PACKED_PAIR = /^J?\d{6}(\.\d+)? ?[-+−]\d{6}(\.\d+)?$/;

const encoder = new TextEncoder();

/**
 * Decimal or sexagesimal text in degrees; NaN when it is no angle.
 * `unit` is that of text with no `h`, `d` or `°` of its own.
 */
export function parseAngle(text: string, unit: LinearUnit = 'deg'): number {
  const bytes = encoder.encode(text);
  const angle = blankAngle();
  readAngle(bytes, 0, bytes.length, angle);
  return degreesOf(angle, unit);
}

function writtenPair(text: string): [lon: WrittenAngle, lat: WrittenAngle] {
  const bytes = encoder.encode(text);
  const [lon, lat] = [blankAngle(), blankAngle()];
  readAnglePair(bytes, 0, bytes.length, lon, lat);
  if (PACKED_PAIR.test(text)) {
    for (const angle of [lon, lat])
      Object.assign(angle, { value: unpacked(angle.value), sexagesimal: true });
  }
  return [lon, lat];
}

/** Whether a position is written as only equatorial ones are: sexagesimal, or in hours. */
export function readsAsEquatorial(text: string): boolean {
  return writtenPair(text).some(({ sexagesimal, marked }) => sexagesimal || marked === 'hour');
}

/**
 * A typed position, such as "56.75 24.12" or "03:47:00, +24:07:00". Decimals are degrees, and a
 * sexagesimal longitude is in `sexagesimalUnit`, unless the text has marks that say otherwise.
 */
export function parsePosition(
  text: string,
  sexagesimalUnit: 'hour' | 'deg' = 'hour',
): { lonDeg: number; latDeg: number } | null {
  const [lon, lat] = writtenPair(text);
  const lonDeg = wrapLongitude(degreesOf(lon, lon.sexagesimal ? sexagesimalUnit : 'deg'));
  const latDeg = degreesOf(lat, 'deg');
  return lonDeg >= 0 && Math.abs(latDeg) <= 90 ? { lonDeg, latDeg } : null;
}

/** `ticks` counts the last decimal of a second, so it is rounded before anything is carried. */
function sexagesimal(ticks: number, decimals: number): string {
  const seconds = Math.floor(ticks / 10 ** decimals);
  const whole = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
  const fraction = String(ticks % 10 ** decimals).padStart(decimals, '0');
  return decimals > 0 ? `${whole}.${fraction}` : whole;
}

/** A right ascension as "03:47:00.00", with up to 9 decimals. Empty for NaN. */
export function formatHours(deg: number, decimals = 2): string {
  if (!Number.isFinite(deg)) return '';
  const ticksPerDeg = 240 * 10 ** decimals;
  return sexagesimal(Math.round(wrapLongitude(deg) * ticksPerDeg) % (360 * ticksPerDeg), decimals);
}

/** A declination as "+24:07:00.0", with up to 9 decimals. Empty for NaN. */
export function formatDegrees(deg: number, decimals = 1): string {
  if (!Number.isFinite(deg)) return '';
  const ticks = Math.round(Math.abs(deg) * 3600 * 10 ** decimals);
  return (deg < 0 && ticks > 0 ? '-' : '+') + sexagesimal(ticks, decimals);
}
