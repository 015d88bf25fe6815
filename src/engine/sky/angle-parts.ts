/** Splits UTF-8 text such as `-00°30′00″` into its numbers, with no string made on the way. */

/** What follows a number. */
export const Mark = { none: 0, colon: 1, hour: 2, degree: 3, minute: 4, second: 5 } as const;

export interface AnglePart {
  /** Without its sign. */
  value: number;
  /** 0 when no sign is written. */
  sign: number;
  mark: number;
  /** Written with no decimals and no exponent. */
  whole: boolean;
  /** Comes after a comma, a semicolon or a slash. */
  separated: boolean;
}

/** What the last `scanParts` found. They are reused, because a column has millions of cells. */
export const parts: readonly AnglePart[] = Array.from({ length: 6 }, () => ({
  value: NaN,
  sign: 0,
  mark: Mark.none,
  whole: true,
  separated: false,
}));

const SPACE = 0x20;
const PLUS = 0x2b;
const COMMA = 0x2c;
const HYPHEN = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const COLON = 0x3a;
const SEMICOLON = 0x3b;
const CAPITAL_M = 0x4d;
const CAPITAL_S = 0x53;
const LETTER_E = 0x65;
const HEMISPHERE_BYTES = new TextEncoder().encode('NSns');

interface Spelling {
  bytes: Uint8Array;
  meaning: number;
}

/** Spellings by their first byte, the longest first. */
function spellingsOf(groups: [meaning: number, texts: string][]): Spelling[][] {
  const encoder = new TextEncoder();
  const all = groups
    .flatMap(([meaning, texts]) =>
      texts.split(' ').map((text) => ({ bytes: encoder.encode(text), meaning })),
    )
    .sort((a, b) => b.bytes.length - a.bytes.length);
  return Array.from({ length: 256 }, (_, byte) => all.filter(({ bytes }) => bytes[0] === byte));
}

const BLANKS = spellingsOf([[1, '\u00a0 \u2002 \u2003 \u2009 \u202f']]);
const SIGNS = spellingsOf([
  [1, '+ N'],
  [-1, '- − – — ‐ ‑ ‒ S'],
]);
const MARKS = spellingsOf([
  [Mark.hour, 'h H hr ʰ'],
  [Mark.degree, 'd D deg ° º ˚'],
  [Mark.minute, "m M min ᵐ ' ′ ’ ´"],
  [Mark.second, `s S sec ˢ " ″ ” '' ′′ ’’ ´´`],
]);
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const decoder = new TextDecoder();

const cursor = { at: 0, end: 0 };

/** Steps over one of the spellings and gives its meaning, or stays and gives 0. */
function take(text: Uint8Array, spellings: Spelling[][]): number {
  const { at, end } = cursor;
  if (at >= end) return 0;
  for (const { bytes, meaning } of spellings[text[at]]) {
    let same = 1;
    while (same < bytes.length && at + same < end && text[at + same] === bytes[same]) same++;
    if (same === bytes.length) {
      cursor.at += same;
      return meaning;
    }
  }
  return 0;
}

function skipBlanks(text: Uint8Array): void {
  while (cursor.at < cursor.end) {
    const byte = text[cursor.at];
    if (byte <= SPACE) cursor.at++;
    else if (byte < 128 || !take(text, BLANKS)) return;
  }
}

function isDigit(text: Uint8Array, at: number): boolean {
  return at < cursor.end && text[at] >= ZERO && text[at] <= ZERO + 9;
}

/** Where the exponent that starts at `at` ends; `at` itself when there is none. */
function exponentEnd(text: Uint8Array, at: number): number {
  if (at >= cursor.end || (text[at] | 32) !== LETTER_E) return at;
  let end = at + (text[at + 1] === PLUS || text[at + 1] === HYPHEN ? 2 : 1);
  if (!isDigit(text, end)) return at;
  while (isDigit(text, end)) end++;
  return end;
}

/** Reads a number with no sign, correctly rounded. False when there is no digit. */
function readNumber(text: Uint8Array, decimalComma: boolean, part: AnglePart): boolean {
  const start = cursor.at;
  let at = start;
  let digits = 0;
  let decimals = 0;
  while (isDigit(text, at)) digits = digits * 10 + (text[at++] - ZERO);
  const wholeEnd = at;
  const comma = decimalComma && text[at] === COMMA && at > start && isDigit(text, at + 1);
  if (comma || (at < cursor.end && text[at] === POINT)) {
    for (at++; isDigit(text, at); decimals++) digits = digits * 10 + (text[at++] - ZERO);
  }
  if (wholeEnd === start && decimals === 0) return false;
  cursor.at = exponentEnd(text, at);
  part.whole = cursor.at === wholeEnd;
  part.value =
    cursor.at === at && digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS_OF_TEN.length
      ? digits / POWERS_OF_TEN[decimals]
      : Number(decoder.decode(text.subarray(start, cursor.at)).replace(',', '.'));
  return true;
}

/** Whether an S starts a southern latitude, as in 12 30 00 S 45 10, and is not the mark of seconds. */
function startsSouth(text: Uint8Array, start: number): boolean {
  const { at, end } = cursor;
  if (text[at] !== CAPITAL_S || text.subarray(start, at).includes(CAPITAL_M)) return false;
  return isDigit(text, at + 1 < end && text[at + 1] === SPACE ? at + 2 : at + 1);
}

/** Reads the whole units and the minutes of a dotted angle, 12.30.45.6, into two parts. */
function readDotted(text: Uint8Array, count: number): boolean {
  let [at, whole] = [cursor.at, 0];
  while (isDigit(text, at)) whole = whole * 10 + (text[at++] - ZERO);
  const minutes = digitAt(text, at + 1) * 10 + digitAt(text, at + 2);
  const dotted = at > cursor.at && text[at] === POINT && text[at + 3] === POINT && minutes >= 0;
  if (!dotted || !isDigit(text, at + 5) || count + 2 >= parts.length) return false;
  Object.assign(parts[count], { value: whole, mark: Mark.colon, whole: true });
  Object.assign(parts[count + 1], { value: minutes, mark: Mark.colon, whole: true, sign: 0 });
  Object.assign(parts[count + 2], { sign: 0 });
  parts[count + 1].separated = parts[count + 2].separated = false;
  cursor.at = at + 4;
  return true;
}

function readMark(text: Uint8Array, start: number, part: AnglePart): void {
  skipBlanks(text);
  const { at, end } = cursor;
  if (at === end || isDigit(text, at) || startsSouth(text, start)) part.mark = Mark.none;
  else if (text[cursor.at] === COLON) {
    part.mark = Mark.colon;
    cursor.at++;
  } else {
    part.mark = take(text, MARKS);
    // Printed catalogs put the mark before the decimals: 45s.67.
    if (part.mark && part.whole && text[cursor.at] === POINT) {
      const { value } = part;
      if (readNumber(text, false, part)) part.value += value;
    }
  }
}

function digitAt(text: Uint8Array, at: number): number {
  const digit = text[at] - ZERO;
  return digit >= 0 && digit <= 9 ? digit : NaN;
}

/**
 * A shortcut for the form that nearly all catalogs use, `-29:00:22.1`, with colons or spaces and
 * two digits a part. It gives what joining the scanned parts gives, or NaN for any other text.
 */
export function usualSexagesimal(text: Uint8Array, start: number, end: number): number {
  const negative = text[start] === HYPHEN;
  const at = negative || text[start] === PLUS ? start + 1 : start;
  const length = end - at;
  if (length < 8 || length > 22 || (length > 8 && text[at + 8] !== POINT)) return NaN;
  const gap = text[at + 2];
  if ((gap !== COLON && gap !== SPACE) || text[at + 5] !== gap) return NaN;
  const whole = digitAt(text, at) * 10 + digitAt(text, at + 1);
  const minutes = digitAt(text, at + 3) * 10 + digitAt(text, at + 4);
  let seconds = digitAt(text, at + 6) * 10 + digitAt(text, at + 7);
  for (let i = at + 9; i < end; i++) seconds = seconds * 10 + digitAt(text, i);
  if (length > 9) seconds /= POWERS_OF_TEN[length - 9];
  if (minutes > 60 || seconds > 60) return NaN;
  const value = whole + minutes / 60 + seconds / 3600;
  return negative ? -value : value;
}

/** Fills `parts` and gives their number: 0 for text that is not only numbers and marks. */
export function scanParts(
  text: Uint8Array,
  start: number,
  end: number,
  decimalComma: boolean,
): number {
  cursor.at = start;
  cursor.end = end;
  for (let count = 0; ; count++) {
    skipBlanks(text);
    if (cursor.at >= end) return count;
    if (count === parts.length) return 0;
    const part = parts[count];
    const byte = text[cursor.at];
    part.separated = count > 0 && (byte === COMMA || byte === SEMICOLON || byte === SLASH);
    part.sign = 0;
    if (!isDigit(text, cursor.at)) {
      if (part.separated) cursor.at++;
      skipBlanks(text);
      part.sign = take(text, SIGNS);
      skipBlanks(text);
    }
    if (readDotted(text, count)) count += 2;
    if (!readNumber(text, decimalComma, parts[count])) return 0;
    readMark(text, start, parts[count]);
  }
}

/**
 * Where the N or S that closes a latitude is, or `end` if there is none. An s is the mark of
 * seconds after an m of the same case, and a small one also after a sign.
 */
export function hemisphereAt(text: Uint8Array, start: number, end: number): number {
  let last = end - 1;
  while (last > start && text[last] <= SPACE) last--;
  if (last <= start || !HEMISPHERE_BYTES.includes(text[last])) return end;
  const written = decoder.decode(text.subarray(start, last + 1));
  const seconds = /(?:m[^a-z]*s|M[^A-Z]*S|[-+−][^a-z]*s|min[^a-z]*s)$/.test(written);
  return /[\d\s.°'"′″ms][NnSs]$/.test(written) && !seconds ? last : end;
}
