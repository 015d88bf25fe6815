import { defineAnalysis } from '../job/job';
import { defineFold, type Rows } from '../job/pass';
import { allBits, countBits, inBoth, inFirstOnly, maskBits, type RowBits } from '../job/selection';
import type { Field } from '../table/field';
import { z } from 'zod';
import { analysis as hist } from './hist';
import {
  type Binning,
  type BinSums,
  binSums,
  finiteBits,
  type HistogramAxis,
  mergeSums,
  resolveBinning,
  slotsOf,
  valuesBinned,
} from './hist/tally';
import { edgesOf } from './shared/bins';

interface Totals {
  rows: number;
  /** Rows with no finite value. */
  missing: number;
  /** Rows that have a value, but no finite weight. */
  unweighed: number;
  /** Of all rows; then, if there are subsets, of each of them and of the rows that are in none. */
  series: BinSums[];
}

export interface HistogramSeries extends Totals {
  field: Field;
  weightField?: Field;
  axis: HistogramAxis;
  edges: Float64Array;
}

const twins = new WeakMap<Uint16Array, Uint16Array[]>();

/** The same slots as another object. The last counts are kept by object, and each series needs its own. */
function twinOf(slots: Uint16Array, series: number): Uint16Array {
  const all = twins.get(slots) ?? [];
  twins.set(slots, all);
  return (all[series] ??= slots.subarray());
}

function subsetBits(whole: Rows, subsets: string[], selected: RowBits): RowBits[] {
  const members = subsets.map((name) =>
    whole.cached(name, 'true rows', (numbers) => maskBits(new Uint8Array(numbers))),
  );
  if (members.length === 0) return [];
  return [...members.map((bits) => inBoth(selected, bits)), members.reduce(inFirstOnly, selected)];
}

function merge(a: Totals, b: Totals): Totals {
  return {
    rows: a.rows + b.rows,
    missing: a.missing + b.missing,
    unweighed: a.unweighed + b.unweighed,
    series: a.series.map((sums, at) => mergeSums(sums, b.series[at])),
  };
}

const seriesPass = defineFold<Binning & { subsets: string[] }, Totals>({
  id: 'count series in bins',
  reads: (args) => ({ values: [...valuesBinned(args), ...args.subsets] }),
  partial({ whole, bits, count }, { subsets, ...binning }, sofar) {
    const { axis, weight } = binning;
    const [slots, selected] = [slotsOf(whole, binning), bits ?? allBits(whole.count)];
    const series = [bits, ...subsetBits(whole, subsets, selected)].map((rows, at) =>
      binSums(whole, rows, twinOf(slots, at), binning),
    );
    const valued = inBoth(selected, finiteBits(whole, axis.column));
    const unweighed =
      weight === undefined ? 0 : countBits(inFirstOnly(valued, finiteBits(whole, weight)));
    const totals = { rows: count, missing: count - countBits(valued), unweighed, series };
    return sofar ? merge(sofar, totals) : totals;
  },
  merge,
  anyOrder: ({ weight }) => weight === undefined,
});

/** All that the picture of a histogram needs in one pass, so that a move of a brush is one job. */
export const analysis = defineAnalysis({
  kind: 'hist-series',
  params: hist.params.extend({
    /** Columns that are true or false. */
    subsets: z.array(z.string()).max(100).default([]),
  }),
  async run(job, { subsets, ...params }): Promise<HistogramSeries> {
    const { binning, ...fields } = await resolveBinning(job, params);
    const totals = await job.fold(seriesPass, { ...binning, subsets });
    return { ...fields, ...totals, axis: binning.axis, edges: edgesOf(binning.axis) };
  },
});
