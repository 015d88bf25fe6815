import { readableText } from '../../table/cell-text';
import { type Field, isFloat } from '../../table/field';

const DOUBLE_DIGITS = 10;
const MAX_CHARACTERS = 200;
const MAX_TOOLTIP_CHARACTERS = 2000;
/** A float32 of 23 characters may need only 3. */
const MOST_SHRINKAGE = 10;

/** Only the start of a long list is worked on, since this runs for every cell in view. */
function readableStart(field: Field, text: string, characters: number): string {
  const start = text.slice(0, MOST_SHRINKAGE * characters);
  const readable = readableText(field, start);
  return readable.length > characters ? `${readable.slice(0, characters)}…` : readable;
}

export function tooltipText(field: Field, text: string): string {
  return readableStart(field, text, MAX_TOOLTIP_CHARACTERS);
}

/** A cell as the table shows it. Only doubles are rounded; the tooltip and exports have all digits. */
export function shownText(field: Field, text: string): string {
  const readable = readableStart(field, text, MAX_CHARACTERS);
  const value = Number(readable);
  if (!isFloat(field.type) || !Number.isFinite(value) || Number.isInteger(value)) return readable;
  const short = Number(value.toPrecision(DOUBLE_DIGITS));
  return Math.abs(short) < 1e-4 ? short.toExponential() : String(short);
}
