type Mark = '.' | ',';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** "1D5" could be a name, so a Fortran exponent needs a decimal point or a sign. */
const FORTRAN = /(?<=\.\d*)[dD](?=[+-]?\d+$)|(?<=\d)[dD](?=[+-]\d+$)/;
const TYPOGRAPHIC_MINUS = /[\u2010-\u2014\u2212\ufe63\uff0d]/g;
const FULL_WIDTH = /[\uff0b-\uff19]/g;
const LONGEST_SPELLED = 400;
const GROUPED: Record<Mark, RegExp> = {
  '.': /^[+-]?[1-9]\d{0,2}([, '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([. '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};

function withPlainSigns(text: string): string {
  return text.replace(TYPOGRAPHIC_MINUS, '-').replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'));
}

export function hasThousands(text: string, decimal: Mark): boolean {
  return GROUPED[decimal].test(withPlainSigns(text));
}

/** The number as JavaScript spells it, with every digit kept; undefined if the text is none. */
export function plainNumber(text: string, decimal: Mark): string | undefined {
  if (decimal === '.' && PLAIN.test(text)) return text;
  if (text.length > LONGEST_SPELLED || /^[a-z]/i.test(text)) return undefined;
  let plain = withPlainSigns(text);
  const grouped = GROUPED[decimal].exec(plain);
  if (grouped) plain = plain.replaceAll(grouped[1], '');
  if (decimal === ',') {
    if (plain.includes('.')) return undefined;
    plain = plain.replace(',', '.');
  }
  plain = plain.replace(FORTRAN, 'e');
  return PLAIN.test(plain) ? plain : undefined;
}

/** The decimal mark that a text proves, or `either` for one like 1,234 that reads both ways. */
export function markOf(text: string): Mark | 'either' | undefined {
  if (!text.includes('.') && !text.includes(',')) return undefined;
  if (/^-?\d+\.(\d\d?|\d{4,})$/.test(text)) return '.';
  const [point, comma] = [plainNumber(text, '.'), plainNumber(text, ',')];
  if (point && comma) return 'either';
  return point ? '.' : comma ? ',' : undefined;
}
