import { type Field, isFloat } from '../../../engine/table/field';

const DOUBLE_DIGITS = 10;
const MAX_CHARACTERS = 200;

/** A cell as the table shows it. Only floats are rounded; the tooltip and exports have all digits. */
export function shownText({ type }: Field, text: string): string {
  const value = Number(text);
  if (!isFloat(type) || !Number.isFinite(value) || Number.isInteger(value))
    return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
  const rounded = (digits: number): number => Number(value.toPrecision(digits));
  const single =
    type === 'float32'
      ? [6, 7, 8, 9].find((digits) => Math.fround(rounded(digits)) === value)
      : undefined;
  const short = rounded(single ?? DOUBLE_DIGITS);
  return Math.abs(short) < 1e-4 ? short.toExponential() : String(short);
}

const [MIN_CHARACTERS, WIDEST_CHARACTERS] = [4, 36];

/** The width in rem of a column that holds texts of this length, with room for the sort arrow. */
export function widthRem({ name, unit }: Field, characters: number): number {
  const title = name.length + (unit ? 0.85 * unit.length + 1 : 0) + 3;
  return 1.25 + 0.52 * Math.min(WIDEST_CHARACTERS, Math.max(MIN_CHARACTERS, title, characters));
}
