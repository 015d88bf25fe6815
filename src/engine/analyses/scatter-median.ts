import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { examine, type Findings, mergeFindings, noFindings, type Probe } from './quantiles/probe';
import { quantilesOf } from './quantiles/quantiles';
import {
  allNumbers,
  allPlaces,
  binFinder,
  binnedSchema,
  drawableRows,
  scaleSchema,
} from './scatter/plane';
import { numericField } from './shared/numeric';

const params = z.strictObject({ x: binnedSchema, y: scaleSchema });

/** The values of x in each step are one group, and those of y another, `x.bins` further on. */
const sweepPass = defineFold<z.output<typeof params> & { probe: Probe }, Findings>({
  id: 'narrow down a running median',
  reads: ({ x, y }) => ({ values: [x.value, y.value] }),
  partial(rows, { x, y, probe }, findings = noFindings(probe)) {
    const [places, stepOf] = [allPlaces(rows, x), binFinder(x)];
    const [across, up] = [allNumbers(rows, x.value), allNumbers(rows, y.value)];
    for (const row of drawableRows(rows, x, y)) {
      const step = stepOf(places[row]);
      if (step < 0) continue;
      examine(probe, findings, step, across[row]);
      examine(probe, findings, x.bins + step, up[row]);
    }
    return findings;
  },
  merge: mergeFindings,
  anyOrder: () => true,
});

/** The exact medians of x and y in equal steps of x, whatever part of y is in view. NaN where a step is empty. */
export const analysis = defineAnalysis({
  kind: 'scatter-median',
  params,
  async run(job, { x, y }): Promise<Record<'x' | 'y', Float64Array>> {
    for (const { value } of [x, y]) numericField(job, value);
    const sweep = (probe: Probe): Promise<Findings> => job.fold(sweepPass, { x, y, probe });
    const [medians] = await quantilesOf({ groups: 2 * x.bins, sweep }, [0.5]);
    return { x: medians.slice(0, x.bins), y: medians.slice(x.bins) };
  },
});
