/**
 * The Earth Similarity Index, from 0 to 1, of a planet with this stellar flux and radius, both in
 * Earth units. NaN unless both are positive.
 */
export function esi(flux: number, radius: number): number {
  if (!(flux > 0 && radius > 0)) return NaN;
  return 1 - Math.sqrt((((flux - 1) / (flux + 1)) ** 2 + ((radius - 1) / (radius + 1)) ** 2) / 2);
}
