import { LIMITS } from '../../limits';
import { decodePiece, decodeUtf8, type Encoding } from '../text/encoding';
import { Members, type Value } from './value';

/** Thrown on reaching `end` in the middle of a value. There is only one, since it is thrown often. */
export const NEEDS_MORE = new Error('The text stops inside a value.');

export class JsonFault extends Error {
  constructor(
    readonly at: number,
    cause: string,
  ) {
    super(cause);
  }
}

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const [MINUS, POINT, SLASH, ZERO, BACKTICK] = [0x2d, 0x2e, 0x2f, 0x30, 0x60];
export const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
/** What `peek` gives at the end of the file. */
export const END = -1;

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
/** A long id, perhaps with the ".0" of a careless export. Far longer, a number is a measurement. */
const LONG_WHOLE = /^(-?\d{16,40})(?:\.0+)?$/;
/** A float holds any whole number of this many digits. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
/** Python writes the last three, though JSON has no such words. */
const WORDS = new Map<string, Value>([
  ['null', null],
  ['true', true],
  ['false', false],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
]);

/** Besides white space: the mark between records of RFC 7464, and the end of a DOS file. */
const isSpace = (byte: number): boolean =>
  byte === 32 || (byte >= 9 && byte <= 13) || byte === 0x1e || byte === 0x1a;
const isWordByte = (byte: number): boolean =>
  (byte >= 0x2d && byte <= 0x39 && byte !== 0x2f) ||
  byte === 0x2b ||
  ((byte | 32) >= 0x61 && (byte | 32) <= 0x7a);
const latin1 = new TextDecoder('latin1');

/** A number with few digits and no exponent, for which one division rounds correctly. */
function shortNumber(bytes: Uint8Array, start: number, end: number): number | bigint | undefined {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let [digits, point] = [0, end];
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
    else if (bytes[at] === POINT && point === end) point = at;
    else return undefined;
  }
  const wellFormed =
    point > first && point !== end - 1 && (bytes[first] !== ZERO || point === first + 1);
  if (!wellFormed || end - first > EXACT_DIGITS + (point < end ? 1 : 0)) return undefined;
  const signed = first > start ? -digits : digits;
  if (point < end) return signed / POWERS_OF_TEN[end - point - 1];
  return Object.is(signed, -0) ? signed : BigInt(signed);
}

function wordValue(word: string): Value | undefined {
  if (!NUMBER.test(word)) return WORDS.get(word);
  const whole = LONG_WHOLE.exec(word);
  return whole ? BigInt(whole[1]) : Number(word);
}

/** Parses JSON from a part of a file. `JSON.parse` would round 64-bit ids and refuse NaN. */
export class Parser {
  at = 0;
  /** Parsing stops here. */
  end: number;
  /** Set once a string turned out not to be UTF-8. */
  sawLegacyText = false;
  /** One character for each byte, from which ASCII is cut without decoding. */
  private readonly text: string;

  constructor(
    readonly bytes: Uint8Array,
    readonly endsFile: boolean,
    private readonly encoding: Encoding,
  ) {
    this.end = bytes.length;
    this.text = latin1.decode(bytes);
  }

  /** The next byte that is not white space, a `//` comment or a Markdown fence. */
  peek(): number {
    const { bytes, end } = this;
    for (let comment = false; this.at < end; this.at++) {
      const byte = bytes[this.at];
      if (comment) comment = byte !== 10 && byte !== 13;
      else if (byte === SLASH || byte === BACKTICK) {
        if (this.at + 1 === end) this.requireEndOfFile();
        if (!(comment = bytes[this.at + 1] === byte)) return byte;
      } else if (!isSpace(byte)) return byte;
    }
    this.requireEndOfFile();
    return END;
  }

  /** Moves on to the next entry of an open array or object. False when it closes, even after a comma. */
  nextEntry(closer: number, first: boolean): boolean {
    if (!first && this.peek() !== closer) {
      if (this.peek() !== COMMA)
        throw this.unexpected(`a comma or "${String.fromCharCode(closer)}"`);
      this.at++;
    }
    if (this.peek() !== closer) return true;
    this.at++;
    return false;
  }

  key(): string {
    if (this.peek() !== QUOTE) throw this.unexpected('a name in double quotes');
    const key = this.string();
    if (this.peek() !== COLON) throw this.unexpected('a colon');
    this.at++;
    return key;
  }

  /** `depth` counts the arrays and objects that are open. */
  value(depth: number): Value {
    const byte = this.peek();
    if (byte === QUOTE) return this.string();
    if (byte !== OPEN_ARRAY && byte !== OPEN_OBJECT) return this.word();
    this.open(depth);
    const values: Value[] = [];
    if (byte === OPEN_ARRAY) {
      while (this.nextEntry(CLOSE_ARRAY, values.length === 0)) values.push(this.value(depth + 1));
      return values;
    }
    const keys: string[] = [];
    while (this.nextEntry(CLOSE_OBJECT, keys.length === 0)) {
      keys.push(this.key());
      values.push(this.value(depth + 1));
    }
    return new Members(keys, values);
  }

  /** Steps over the bracket that `peek` gave. */
  open(depth: number): void {
    if (depth >= LIMITS.documentDepth) {
      throw new JsonFault(
        this.at,
        `Arrays and objects are nested deeper than the limit of ${LIMITS.documentDepth}.`,
      );
    }
    this.at++;
  }

  unexpected(wanted: string): JsonFault {
    const { at, bytes } = this;
    if (at >= bytes.length)
      return new JsonFault(at, `The JSON is truncated: it ends where ${wanted} should follow.`);
    const [found] = /^[^]\S*/.exec(decodePiece(bytes.subarray(at, at + 16), this.encoding)) ?? [];
    return new JsonFault(at, `The JSON has \`${found}\` where ${wanted} should be.`);
  }

  private requireEndOfFile(): void {
    if (!this.endsFile || this.end < this.bytes.length) throw NEEDS_MORE;
  }

  private word(): Value {
    const { bytes, end, at: start } = this;
    let at = start;
    while (at < end && isWordByte(bytes[at])) at++;
    if (at === end) this.requireEndOfFile();
    const value = shortNumber(bytes, start, at) ?? wordValue(this.text.slice(start, at));
    if (value === undefined) throw this.unexpected('a value');
    this.at = at;
    return value;
  }

  private string(): string {
    const { bytes, end, at: start } = this;
    let [at, allBits, escaped] = [start + 1, 0, false];
    for (; at < end && bytes[at] !== QUOTE; at++) {
      const byte = bytes[at];
      allBits |= byte;
      if (byte === 10 || byte === 13)
        throw new JsonFault(start, 'A quote opens here and does not close on its line.');
      if (byte !== BACKSLASH) continue;
      escaped = true;
      at++;
    }
    if (at >= end) {
      this.requireEndOfFile();
      throw new JsonFault(
        start,
        'The JSON is truncated: it ends inside the text that starts here.',
      );
    }
    this.at = at + 1;
    const text =
      allBits < 0x80 ? this.text.slice(start + 1, at) : this.decode(bytes.subarray(start + 1, at));
    try {
      return escaped ? JSON.parse(`"${text.replaceAll('\t', '\\t')}"`) : text;
    } catch {
      throw new JsonFault(
        start,
        'The text that starts here has a backslash that JSON does not allow.',
      );
    }
  }

  private decode(bytes: Uint8Array): string {
    const text = this.encoding === 'windows-1252' ? undefined : decodeUtf8(bytes);
    this.sawLegacyText ||= text === undefined;
    return text ?? decodePiece(bytes, this.encoding);
  }
}
