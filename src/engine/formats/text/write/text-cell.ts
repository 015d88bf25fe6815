import { USUAL_NULLS } from '../cells/cell';
import { SPACE } from '../scan/ascii';

const LOWER_N = 0x6e;
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** A signed number or angle, or a pair of them. With no name or bracket, it can call nothing. */
const SIGNED_VALUE =
  /^[+-]$|^[+-]\.?\d(?:[\d.:hmsd°'"′″ ]|(?<=\d)[eE][+-]?(?=\d)|(?<= )[+-](?=\d))*$/;
/** Besides what RFC 4180 asks for: what a reader might trim, skip, or take for another separator. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^[\s#'%(]|^\/\/|\s$|^$/;

/** Text as one CSV cell. Unless `verbatim`, an apostrophe goes before what looks like a formula. */
export function textCell(text: string, verbatim: boolean, alwaysQuote = false): string {
  const safe = !verbatim && FORMULA.test(text) && !SIGNED_VALUE.test(text) ? `'${text}` : text;
  const quoted = alwaysQuote || NEEDS_QUOTES.test(safe) || USUAL_NULLS.includes(safe);
  return quoted ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const [INSIDE, FIRST] = [/[\w .:+\-/()*]/, /[A-Za-z0-9]/].map((pattern) =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte)))),
);

/** A quick test for the usual names and codes, which `textCell` would leave as they are. */
export function isPlainText(bytes: Uint8Array, start: number, end: number): boolean {
  if (start === end || !FIRST[bytes[start]] || bytes[end - 1] === SPACE) return false;
  const mayBeNullWord = end - start === 4 && (bytes[start] | SPACE) === LOWER_N;
  for (let at = start; at < end; at++) if (!INSIDE[bytes[at]]) return false;
  return !mayBeNullWord;
}
