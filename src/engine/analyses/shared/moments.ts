/** A sum and the rounding error that it has shed, so that the order of adding does not show. */
export interface ExactSum {
  sum: number;
  error: number;
}

/** Neumaier's compensated addition. */
export function addTo(total: ExactSum, value: number): void {
  const sum = total.sum + value;
  total.error +=
    Math.abs(total.sum) >= Math.abs(value) ? total.sum - sum + value : value - sum + total.sum;
  total.sum = sum;
}

export function addSums(total: ExactSum, more: ExactSum): void {
  addTo(total, more.sum);
  total.error += more.error;
}

export function valueOf({ sum, error }: ExactSum): number {
  // With an infinity in the sum the error is NaN.
  return Number.isFinite(sum) ? sum + error : sum;
}

/** Of the values that are not NaN. `squares` is the sum of squared deviations from the mean. */
export interface Moments extends ExactSum {
  count: number;
  squares: number;
  min: number;
  max: number;
}

export function meanOf(moments: ExactSum & { count: number }): number {
  return valueOf(moments) / moments.count;
}

export function momentsOf(values: Float64Array): Moments {
  const moments = { count: 0, sum: 0, error: 0, squares: 0, min: Infinity, max: -Infinity };
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    moments.count++;
    addTo(moments, value);
    if (value < moments.min) moments.min = value;
    if (value > moments.max) moments.max = value;
  }
  const mean = meanOf(moments);
  let squares = 0;
  for (let i = 0; i < values.length; i++) {
    const deviation = values[i] - mean;
    if (!Number.isNaN(values[i])) squares += deviation * deviation;
  }
  return { ...moments, squares };
}

/** Chan's formula, which stays accurate when the mean is far larger than the spread. */
export function mergeMoments(a: Moments, b: Moments): Moments {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const count = a.count + b.count;
  const shift = meanOf(b) - meanOf(a);
  const merged = {
    ...a,
    count,
    squares: a.squares + b.squares + (shift * shift * a.count * b.count) / count,
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
  };
  addSums(merged, b);
  return merged;
}
