/** The quantiles in typed text, ascending. `16%` is 0.16, and so is `16` in a list that goes past 1. */
export function parseFractions(text: string): number[] {
  // A comma is a decimal mark only after a lone 0, as in 0,16; any other separates.
  const typed =
    text.replace(/(?<![\d.])0,(?=\d+(?![\d.]))/g, '0.').match(/-?\d*\.?\d+\s*%?/g) ?? [];
  const inPercent = typed.some((one) => !one.endsWith('%') && parseFloat(one) > 1);
  const fractions = typed.map((one) =>
    inPercent || one.endsWith('%')
      ? Number((parseFloat(one) / 100).toPrecision(15))
      : parseFloat(one),
  );
  return [...new Set(fractions.filter((one) => one >= 0 && one <= 1))].sort((a, b) => a - b);
}
