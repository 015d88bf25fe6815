const SPLITTER = 2 ** 27 + 1;

function highHalf(value: number): number {
  const spread = SPLITTER * value;
  return spread - (spread - value);
}

/** What rounding drops from `a * b` (Dekker 1971). */
function productError(a: number, b: number): number {
  const a1 = highHalf(a);
  const b1 = highHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/**
 * The correctly rounded cosine of an angle from 0 to pi, by its series in pairs of doubles.
 * `Math.cos` may be one bit off, and in different places in each browser.
 */
export function exactCos(rad: number): number {
  const square = rad * rad;
  const squareLow = productError(rad, rad);
  let high = 1;
  let low = 0;
  for (let n = 43; n > 0; n -= 2) {
    const divisor = -n * (n + 1);
    const product = high * square;
    const productLow = productError(high, square) + high * squareLow + low * square;
    const term = product / divisor;
    const termLow = (product - term * divisor - productError(term, divisor) + productLow) / divisor;
    high = 1 + term;
    const taken = high - 1;
    low = 1 - (high - taken) + (term - taken) + termLow;
  }
  return high + low;
}
