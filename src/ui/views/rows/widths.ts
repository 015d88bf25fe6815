import type { Field } from '../../../engine/table/field';

const [MIN_CHARACTERS, WIDEST_CHARACTERS] = [4, 36];

/** The width in rem of a column that holds texts of this length, with room for the sort arrow. */
export function widthRem({ name, unit }: Field, characters: number): number {
  const title = name.length + (unit ? 0.85 * unit.length + 1 : 0) + 3;
  return 1.25 + 0.52 * Math.min(WIDEST_CHARACTERS, Math.max(MIN_CHARACTERS, title, characters));
}
