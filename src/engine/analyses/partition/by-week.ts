import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import { probeOf } from '../../job/probe';
import { checkPartitionCount, type Week } from '../../partitioned/partitions';
import { yearAndWeek } from '../../partitioned/weeks';
import { isNumeric, isTime } from '../../table/field';
import { findTimeField, timeScaleOf } from '../../table/find-time';
import { TIME_SCALES, type TimeScale } from '../../table/read-times';
import type { PartitionParams } from './params';
import { type TimeColumn, weekNumbers } from './slots';

export interface WeekPartitioning extends TimeColumn {
  by: 'week';
  partitions: Week[];
  unplaced: number;
}

const SCALE_NAMES: Record<TimeScale, string> = {
  unix: 'Unix seconds',
  'unix-ms': 'Unix milliseconds',
  mjd: 'Modified Julian Dates',
  jd: 'Julian Dates',
};

/** The rows in each week, by its number. Those with no time are under NaN. */
const weekPass = defineFold<TimeColumn, Map<number, number>>({
  id: 'count rows in weeks',
  reads: ({ time }) => ({ values: [time] }),
  partial(rows, column, counts = new Map()) {
    for (const week of weekNumbers(rows, column)) counts.set(week, (counts.get(week) ?? 0) + 1);
    return counts;
  },
  merge(a, b) {
    for (const [week, count] of b) a.set(week, (a.get(week) ?? 0) + count);
    return a;
  },
  anyOrder: () => true,
});

function foundTime(job: Job): string {
  const field = findTimeField(job.fields);
  if (!field) {
    const cause = 'The table has no column that looks like a time.';
    throw new InputError({ cause, remedy: 'Choose the column, in the page or with --time.' });
  }
  job.notice({ message: `The time is taken from "${field.name}".` });
  return field.name;
}

/** The column with the time and, where it holds numbers, what they count. */
export async function resolveTime(job: Job, params: PartitionParams): Promise<TimeColumn> {
  const time = params.time ?? foundTime(job);
  const field = job.field(time);
  if (isTime(field.type) || field.type === 'text') return { time };
  const place = `column ${field.name}`;
  if (!isNumeric(field.type)) {
    const cause = `"${field.name}" is of type ${field.type}, which is not a time.`;
    throw new InputError({ place, cause, remedy: 'Choose a column of dates or times.' });
  }
  if (params.scale) return { time, scale: params.scale };
  const scale = timeScaleOf(field, (await probeOf(job).sample([time]))[0]);
  if (!scale) {
    const cause = `The first values of "${field.name}" look like neither Julian Dates nor Unix times.`;
    const remedy = `Choose another column, or say what they count with --scale: ${TIME_SCALES.join(', ')}.`;
    throw new InputError({ place, cause, remedy });
  }
  job.notice({ message: `The numbers in "${field.name}" are read as ${SCALE_NAMES[scale]}.` });
  return { time, scale };
}

export async function partitionByWeek(
  job: Job,
  params: PartitionParams,
): Promise<WeekPartitioning> {
  const column = await resolveTime(job, params);
  const counts = await job.fold(weekPass, column);
  const weeks = [...counts].filter(([week]) => !Number.isNaN(week)).sort(([a], [b]) => a - b);
  checkPartitionCount(weeks.length, 'Check that the column holds times, or filter the rows.');
  const partitions = weeks.map(([week, count]) => ({ ...yearAndWeek(week), count }));
  return { by: 'week', ...column, partitions, unplaced: counts.get(NaN) ?? 0 };
}
