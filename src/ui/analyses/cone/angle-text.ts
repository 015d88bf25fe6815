import { formatValue } from '../../kit/text';

/** A small angle in the unit that suits it. */
export function angleText(deg: number, digits: number): string {
  if (deg >= 1) return `${formatValue(deg, digits)}°`;
  return deg >= 1 / 60
    ? `${formatValue(deg * 60, digits)}′`
    : `${formatValue(deg * 3600, digits)}″`;
}
