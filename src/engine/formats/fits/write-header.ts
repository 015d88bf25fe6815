import { CARD_BYTES, paddedBytes } from './header';

/** A card with an undefined value is left out. */
export type Card = [keyword: string, value: string | number | bigint | boolean | undefined];

export interface HeaderColumn {
  name: string;
  form: string;
  bytes: number;
  /** Further cards, by the stem of their keyword: `TUNIT` becomes `TUNIT3`. */
  cards?: Card[];
}

/** A card holds 68 characters between its quotes, one of which may be the `&` that continues it. */
const STRING_CHARS = 67;

const SPELLINGS: Record<string, string> = { μ: 'u', '°': 'deg', '−': '-', '×': '*' };

/** Headers hold printable ASCII only. Accents are dropped; what has no spelling becomes `_`. */
export function headerText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/[^ -~]/gu, (letter) => SPELLINGS[letter] ?? '_')
    .trim();
}

function stringCards(keyword: string, text: string): string[] {
  const parts = [''];
  for (const letter of headerText(text)) {
    const escaped = letter === "'" ? "''" : letter;
    if (parts[parts.length - 1].length + escaped.length > STRING_CHARS) parts.push('');
    parts[parts.length - 1] += escaped;
  }
  return parts.map((part, index) => {
    const start = index === 0 ? `${keyword.padEnd(8)}= ` : 'CONTINUE  ';
    return `${start}'${index < parts.length - 1 ? `${part}&` : part.padEnd(8)}'`;
  });
}

/** Keywords whose values the standard makes real, so that they need a decimal point. */
const REAL_KEYWORDS = /^(EQUI|MJDREF|LONP|TC(RVL|RPX|DLT|\d))/;

function numberText(keyword: string, value: number | bigint): string {
  const text = String(value).toUpperCase();
  return REAL_KEYWORDS.test(keyword) ? text.replace(/^-?\d+(?=E|$)/, '$&.0') : text;
}

export function headerBytes(cards: readonly Card[]): Uint8Array {
  const lines = cards.flatMap(([keyword, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'string') return stringCards(keyword, value);
    const text = typeof value === 'boolean' ? (value ? 'T' : 'F') : numberText(keyword, value);
    return [`${keyword.padEnd(8)}= ${text.padStart(20)}`];
  });
  const text = [...lines, 'END'].map((line) => line.padEnd(CARD_BYTES)).join('');
  return new TextEncoder().encode(text.padEnd(paddedBytes(text.length)));
}

export function rowBytesOf(columns: readonly HeaderColumn[]): number {
  return columns.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** What goes before and after the rows in a file that holds one binary table. */
export function tableEnvelope(
  columns: readonly HeaderColumn[],
  rows: number,
  cards: readonly Card[],
): { headers: Uint8Array[]; padding: Uint8Array } {
  const rowBytes = rowBytesOf(columns);
  const primary = { SIMPLE: true, BITPIX: 8, NAXIS: 0, EXTEND: true };
  const shape = { BITPIX: 8, NAXIS: 2, NAXIS1: rowBytes, NAXIS2: rows, PCOUNT: 0, GCOUNT: 1 };
  const columnCards = columns.flatMap(({ name, form, cards: more = [] }, index) => {
    const own: Card[] = [['TTYPE', name], ['TFORM', form], ...more];
    return own.map(([stem, value]): Card => [`${stem}${index + 1}`, value]);
  });
  const table: Card[] = [
    ...Object.entries({ XTENSION: 'BINTABLE', ...shape, TFIELDS: columns.length }),
    ...columnCards,
    ...cards,
    ['CREATOR', 'Skysift'],
  ];
  return {
    headers: [headerBytes(Object.entries(primary)), headerBytes(table)],
    padding: new Uint8Array(paddedBytes(rows * rowBytes) - rows * rowBytes),
  };
}
