import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import { probeOf } from '../../job/probe';
import { checkPartitionCount, type Week } from '../../partitioned/partitions';
import { yearAndWeek } from '../../table/weeks';
import {
  declaredClock,
  declaredTimeText,
  hasOrigin,
  scaleClock,
  TIME_SCALES,
  type TimeScale,
} from '../../table/clock';
import { isNumeric, isTime } from '../../table/field';
import { findTimeField, timeColumnFor, timeScaleOf } from '../../table/find-time';
import type { PartitionParams } from './params';
import { type TimeColumn, weekNumbers } from './slots';

interface ResolvedTime extends TimeColumn {
  /** For numbers, unless they are read as their file declares. */
  scale?: TimeScale;
}

export interface WeekPartitioning extends ResolvedTime {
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

async function guessScale(job: Job, time: string): Promise<TimeScale> {
  const field = job.field(time);
  const scale = timeScaleOf(field, (await probeOf(job).sample([time]))[0]);
  if (scale) return scale;
  throw new InputError({
    place: `column ${field.name}`,
    cause: `The first values of "${field.name}" look like neither Julian Dates nor Unix times.`,
    remedy: `Choose another column, or say what they count with --scale: ${TIME_SCALES.join(', ')}.`,
  });
}

/** The column with the time, and how to read it: by the user's scale, its file or its values. */
export async function resolveTime(job: Job, params: PartitionParams): Promise<ResolvedTime> {
  const time = timeColumnFor(job.fields, params.time ?? foundTime(job));
  const field = job.field(time);
  const { name, type } = field;
  if (!isNumeric(type) && !isTime(type) && type !== 'text') {
    const cause = `"${name}" is of type ${type}, which is not a time.`;
    const remedy = 'Choose a column of dates or times.';
    throw new InputError({ place: `column ${name}`, cause, remedy });
  }
  if (!isNumeric(type) || (hasOrigin(field) && !params.scale)) {
    const clock = declaredClock(field);
    const isConverted = clock && field.time?.system && field.time.system !== 'UTC';
    if (isConverted || hasOrigin(field)) {
      const message = `"${name}" is read as ${declaredTimeText(field)}, as its file declares${isConverted ? ', and converted to UTC' : ''}.`;
      job.notice({ message });
    }
    return { time, clock };
  }
  const scale = params.scale ?? (await guessScale(job, time));
  const clock = scaleClock(scale, field);
  if (!params.scale || field.time) {
    const system = clock.system === 'UTC' ? '' : ` in ${clock.system}, and converted to UTC`;
    const overruled = hasOrigin(field) ? ` Its file declares ${declaredTimeText(field)}.` : '';
    const message = `The numbers in "${name}" are read as ${SCALE_NAMES[scale]}${system}.${overruled}`;
    job.notice({ message });
  }
  return { time, scale, clock };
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
