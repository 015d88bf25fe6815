import type { InputFile } from '../../bytes';
import { InputError } from '../../errors';

export const BLOCK_BYTES = 2880;
export const CARD_BYTES = 80;

/** Room for some 200,000 cards; a header that runs on past it has lost its END. */
const LONGEST_HEADER_BYTES = 6000 * BLOCK_BYTES;

/** By keyword in capitals. Other formats carry FITS keywords too. */
export interface Keywords {
  /** Values as written, without the quotes of a string. Text keeps every digit of a 64-bit value. */
  values: Map<string, string>;
  /** The comment beside a value. */
  remarks: Map<string, string>;
}

export interface Header extends Keywords {
  /** The text of each COMMENT card. */
  comments: string[];
  file: string;
  /** The primary HDU is 0. */
  hdu: number;
}

export function paddedBytes(bytes: number): number {
  return Math.ceil(bytes / BLOCK_BYTES) * BLOCK_BYTES;
}

export function hduError({ file, hdu }: Header, cause: string, remedy?: string): InputError {
  return new InputError({
    file,
    place: `HDU ${hdu}`,
    cause,
    remedy: remedy ?? 'The file is damaged: download or write it again.',
  });
}

export function truncatedError(header: Header, detail: string): InputError {
  return hduError(header, `The file is truncated: ${detail}.`, 'Download or copy it again.');
}

/** A Fortran number, whose exponent may follow a D. NaN for anything else. */
export function fortranNumber(text: string): number {
  const plain = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i.test(text);
  return plain ? Number(text.replace(/d/i, 'e')) : NaN;
}

/** Undefined when the keyword is absent or empty. */
export function textOf(header: Keywords, keyword: string): string | undefined {
  return header.values.get(keyword)?.trim() || undefined;
}

/** The value of the first of these keywords that has one. */
export function firstText(header: Keywords, ...keywords: string[]): string | undefined {
  return keywords.map((keyword) => textOf(header, keyword)).find(Boolean);
}

/** The value of the first of these keywords that holds a number. */
export function firstNumber(header: Keywords, ...keywords: string[]): number | undefined {
  return keywords
    .map((keyword) => fortranNumber(textOf(header, keyword) ?? ''))
    .find(Number.isFinite);
}

/** Without a `fallback`, the keyword is required. */
export function numberOf(header: Header, keyword: string, fallback?: number): number {
  const text = textOf(header, keyword);
  const value = text === undefined ? fallback : fortranNumber(text);
  if (value === undefined) throw hduError(header, `The header has no ${keyword}.`);
  if (!Number.isFinite(value)) throw hduError(header, `${keyword} is "${text}", not a number.`);
  return value;
}

export function countOf(header: Header, keyword: string, fallback?: number): number {
  const value = numberOf(header, keyword, fallback);
  if (Number.isInteger(value) && value >= 0) return value;
  throw hduError(header, `${keyword} is ${value}, not a count.`);
}

function cardValue(text: string): string {
  const quoted = /^ *'((?:[^']|'')*)/.exec(text);
  return quoted ? quoted[1].replaceAll("''", "'").trimEnd() : text.split('/')[0].trim();
}

function cardRemark(text: string): string {
  return /^(?: *'(?:[^']|'')*')?[^/']*\/(.*)/.exec(text)?.[1].trim() ?? '';
}

function addCards({ values, remarks, comments }: Header, cards: readonly string[]): void {
  let open: string | undefined;
  for (const card of cards) {
    const equals = card.startsWith('HIERARCH ') ? card.indexOf('=') : 8;
    const keyword = card
      .slice(equals > 8 ? 8 : 0, Math.max(equals, 8))
      .trim()
      .toUpperCase();
    if (keyword === 'COMMENT') comments.push(card.slice(8).trimEnd());
    const begun = open && values.get(open);
    if (open && keyword === 'CONTINUE' && begun?.endsWith('&')) {
      values.set(open, begun.slice(0, -1) + cardValue(card.slice(8)));
    } else {
      open = card[equals] === '=' && !values.has(keyword) ? keyword : undefined;
      if (!open) continue;
      values.set(open, cardValue(card.slice(equals + 1)));
      remarks.set(open, cardRemark(card.slice(equals + 1)));
    }
  }
}

const latin1 = new TextDecoder('latin1');

/** The header that starts at byte `start`, and where its data starts. */
export async function readHeader(
  file: InputFile,
  hdu: number,
  start: number,
): Promise<{ header: Header; dataOffset: number }> {
  const header: Header = {
    values: new Map(),
    remarks: new Map(),
    comments: [],
    file: file.name,
    hdu,
  };
  const cards: string[] = [];
  // Reads double in size, since each may be a request to a server.
  for (let at = start, size = 4 * BLOCK_BYTES; at < file.size; at += size, size *= 2) {
    if (at - start > LONGEST_HEADER_BYTES) throw hduError(header, 'The header has no END card.');
    const text = latin1.decode(await file.read(at, at + size));
    for (let i = 0; i + CARD_BYTES <= text.length; i += CARD_BYTES) {
      const card = text.slice(i, i + CARD_BYTES);
      cards.push(card);
      if (!/^END[ \0]{5}/.test(card)) continue;
      addCards(header, cards);
      return { header, dataOffset: start + paddedBytes(cards.length * CARD_BYTES) };
    }
  }
  throw truncatedError(header, `it ends at byte ${file.size}, inside this header`);
}
