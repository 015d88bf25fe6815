/** The statistics of whole columns that take further passes: quantiles, MAD and weighted means. */
import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import { examine, type Findings, mergeFindings, noFindings, type Probe } from '../quantiles/probe';
import type { GroupedValues } from '../quantiles/quantiles';
import { addSums, addTo, type ExactSum, valueOf } from '../shared/moments';

const narrowPass = defineFold<{ values: string[]; probe: Probe }, Findings>({
  id: 'find quantiles of columns',
  reads: ({ values, probe: { firsts } }) => ({
    values: values.filter((_, group) => firsts[group] < firsts[group + 1]),
  }),
  partial(rows, { values, probe }, findings = noFindings(probe)) {
    values.forEach((value, group) => {
      if (probe.firsts[group] === probe.firsts[group + 1]) return;
      const numbers = rows.numbers(value);
      for (let row = 0; row < numbers.length; row++) examine(probe, findings, group, numbers[row]);
    });
    return findings;
  },
  merge: mergeFindings,
  anyOrder: () => true,
});

/** Each column as a group, read from the table again for each sweep. */
export function columnsAsGroups(job: Job, values: string[]): GroupedValues {
  return { groups: values.length, sweep: (probe) => job.fold(narrowPass, { values, probe }) };
}

type Weighted = Record<'products' | 'weights', ExactSum>;

const weighPass = defineFold<{ values: string[]; weight: string }, Weighted[]>({
  id: 'weigh columns',
  reads: ({ values, weight }) => ({ values: [...values, weight] }),
  partial(rows, { values, weight }) {
    const weightOf = rows.numbers(weight);
    return values.map((value) => {
      const numbers = rows.numbers(value);
      const sums = { products: { sum: 0, error: 0 }, weights: { sum: 0, error: 0 } };
      for (let row = 0; row < numbers.length; row++) {
        if (Number.isNaN(numbers[row]) || Number.isNaN(weightOf[row])) continue;
        addTo(sums.products, weightOf[row] * numbers[row]);
        addTo(sums.weights, weightOf[row]);
      }
      return sums;
    });
  },
  merge(a, b) {
    a.forEach(({ products, weights }, index) => {
      addSums(products, b[index].products);
      addSums(weights, b[index].weights);
    });
    return a;
  },
});

/** The error is that for weights which are inverse variances. Either is NaN where undefined. */
export async function weightedMeans(
  job: Job,
  values: string[],
  weight: string,
): Promise<{ mean: number; error: number }[]> {
  return (await job.fold(weighPass, { values, weight })).map(({ products, weights }) => {
    const total = valueOf(weights);
    if (total === 0) return { mean: NaN, error: NaN };
    const mean = valueOf(products) / total;
    return { mean, error: Number.isNaN(mean) ? NaN : 1 / Math.sqrt(total) };
  });
}
