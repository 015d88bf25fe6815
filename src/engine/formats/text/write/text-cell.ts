import { USUAL_NULLS } from '../cells/cell';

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
