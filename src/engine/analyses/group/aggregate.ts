/** A keyed aggregation with any measures: the partial of each chunk, and the groups from those. */
import type { Job } from '../../job/job';
import type { Rows } from '../../job/pass';
import type { Column } from '../../table/column';
import type { Dealt } from '../shared/spill';
import { isOrdered, type Measure, measuredColumns } from './measures';
import type { Ranking } from './rank';
import { type Groups, joinShares, reduceGroups } from './reduce';
import { dealTallies, rankSpilled } from './spilled';
import { type Tallies, tallyRows } from './tally';

/** Blocks for the temporary file if a measure needs the values in order, and else tallies. */
export type GroupPartial = Tallies | Dealt;

export function groupPartial(keys: Column[], rows: Rows, measures: Measure[]): GroupPartial {
  const tallies = tallyRows(keys, measuredColumns(rows, measures), rows.count);
  return measures.some(isOrdered) ? dealTallies(tallies) : tallies;
}

export async function aggregateGroups(
  job: Job,
  partials: AsyncIterable<GroupPartial>,
  measures: Measure[],
  ranking: Ranking,
  heldValues?: number,
): Promise<Groups> {
  if (!measures.some(isOrdered)) {
    return reduceGroups(job, partials as AsyncIterable<Tallies>, ranking);
  }
  const dealt = partials as AsyncIterable<Dealt>;
  return joinShares(job, await rankSpilled(job, dealt, measures, ranking, heldValues), ranking);
}
