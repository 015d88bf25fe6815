import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import { intervalOf, type Intervals } from '../../partitioned/bands';
import { examine, type Findings, mergeFindings, noFindings, type Probe } from '../quantiles/probe';
import { valuesAtRanks } from '../quantiles/ranks';
import type { Extent } from '../shared/cell-extents';

const narrowPass = defineFold<{ probe: Probe; bands?: Intervals }, Findings>({
  id: 'narrow down the quantiles',
  reads: () => ({ sky: true }),
  partial(rows, { probe, bands }, findings = noFindings(probe)) {
    const { lonDeg, latDeg } = rows.sky('icrs');
    const values = bands ? lonDeg : latDeg;
    for (let row = 0; row < values.length; row++) {
      if (Number.isNaN(values[row])) continue;
      examine(probe, findings, bands ? intervalOf(bands, latDeg[row]) : 0, values[row]);
    }
    return findings;
  },
  merge: mergeFindings,
  anyOrder: () => true,
});

/** The declinations at some ascending ranks or, given `bands`, the right ascensions in each. */
export function anglesAtRanks(
  job: Job,
  groups: readonly { extent: Extent; ranks: number[] }[],
  bands?: Intervals,
): Promise<number[][]> {
  return valuesAtRanks((probe) => job.fold(narrowPass, { probe, bands }), groups);
}
