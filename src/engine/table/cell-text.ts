import { type Column, typeOf } from './column';
import { type Cell, type Field, isTime, type ScalarType } from './field';
import { cellsOf } from './values';

/** ISO 8601 in UTC with no zone letter, as in FITS, and only the decimals that are not zero. */
function timeText(unixMicros: bigint, type: ScalarType): string {
  const micros = ((unixMicros % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const date = new Date(Number((unixMicros - micros) / 1000n));
  if (Number.isNaN(date.getTime())) return `${unixMicros} µs`;
  const [day, time] = date.toISOString().slice(0, -5).split('T');
  if (type === 'date') return day;
  const fraction = micros
    .toString()
    .padStart(6, '0')
    .replace(/(000)+$/, '');
  return `${day}T${time}${fraction && `.${fraction}`}`;
}

/** A cell as text that loses nothing. Null is empty, and a list is written like JSON. */
export function cellText({ type, item }: Pick<Field, 'type' | 'item'>, cell: Cell): string {
  if (cell === null) return '';
  if (Array.isArray(cell)) {
    const items = cell.map((one) => {
      const text = one === null ? 'null' : cellText({ type: item ?? 'float64' }, one);
      const quoted = one !== null && (item === 'text' || isTime(item ?? 'float64'));
      return quoted ? JSON.stringify(text) : text;
    });
    return `[${items.join(',')}]`;
  }
  return isTime(type) ? timeText(cell as bigint, type as ScalarType) : String(cell);
}

/** The type of a column and, for a list, of its items. */
export function shapeOf(column: Column): Pick<Field, 'type' | 'item'> {
  const type = typeOf(column);
  return type === 'list' ? { type, item: typeOf(column.children[0]) as ScalarType } : { type };
}

/** Any column as text, with nulls kept. */
export function textsOf(column: Column): (string | null)[] {
  const shape = shapeOf(column);
  const cells = cellsOf(column);
  if (shape.type === 'text') return cells as (string | null)[];
  return cells.map((cell) => (cell === null ? null : cellText(shape, cell)));
}

/** The number with the fewest digits that reads back as the same float32: 12.3 for 12.300000190734863. */
function shortestFloat32(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** A `cellText` for people to read. It loses nothing, but a float32 has only the digits that it holds. */
export function readableText({ type, item }: Pick<Field, 'type' | 'item'>, text: string): string {
  if ((type === 'list' ? item : type) !== 'float32') return text;
  return text.replace(/\d[\d.e+-]*/g, (digits) => String(shortestFloat32(Number(digits))));
}

/** Any column as `readableText`, with nulls kept. */
export function readableTextsOf(column: Column): (string | null)[] {
  const shape = shapeOf(column);
  return textsOf(column).map((text) => text && readableText(shape, text));
}
