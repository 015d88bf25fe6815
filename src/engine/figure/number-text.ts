/** A measured value, short, and with a decimal point as in the data and in expressions. */
export function formatValue(value: number | bigint | null | undefined, digits = 5): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '–';
  if (typeof value === 'bigint' || Number.isSafeInteger(value) || !Number.isFinite(value))
    return String(value);
  const size = Math.abs(value);
  if (size >= 1e9 || size < 1e-4) return value.toExponential(digits - 1).replace(/\.?0+e/, 'e');
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Unix seconds as ISO 8601, without the parts that are zero. */
export function isoText(unixSeconds: number | undefined): string {
  const date = new Date((unixSeconds ?? NaN) * 1000);
  if (Number.isNaN(date.getTime())) return '';
  return date
    .toISOString()
    .replace(/(T00:00)?(:00)?\.000Z$|Z$/, '')
    .replace('T', ' ');
}

/** A whole number in superscript characters. */
export function raised(power: number | string): string {
  return String(power)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
}
