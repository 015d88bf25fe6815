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

const params = z.strictObject({ x: binnedSchema, y: scaleSchema, minRows: z.int().min(1) });

/** The values of x in each step are one group, and those of y another, `x.bins` further on. */
const sweepPass = defineFold<Omit<z.output<typeof params>, 'minRows'> & { probe: Probe }, Findings>(
  {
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
  },
);

/** The exact medians of x and y in those equal steps of x that have `minRows`, whatever part of y is in view. */
export const analysis = defineAnalysis({
  kind: 'scatter-median',
  params,
  async run(job, { x, y, minRows }): Promise<Record<'x' | 'y', Float64Array>> {
    for (const { value } of [x, y]) numericField(job, value);
    let counts: Float64Array | undefined;
    async function sweep(probe: Probe): Promise<Findings> {
      const findings = await job.fold(sweepPass, { x, y, probe });
      // The first sweep counts each group whole.
      counts ??= findings.extents.counts;
      return findings;
    }
    const [medians] = await quantilesOf({ groups: 2 * x.bins, sweep }, [0.5]);
    const [across, up] = [0, x.bins].map((first) =>
      medians.slice(first, first + x.bins).filter((_, step) => (counts?.[step] ?? 0) >= minRows),
    );
    return { x: across, y: up };
  },
});
