import { type Field, isNumeric } from './field';
import { convertTime, START_OF_1972, type TimeSystem } from './time-systems';

/** What the values of a column of times stand for. Text and timestamps count as Unix seconds. */
export interface Clock {
  /** The value at the start of 1970 in `system`. */
  epoch: number;
  unitSeconds: number;
  system: TimeSystem;
}

export const TIME_SCALES = ['unix', 'unix-ms', 'mjd', 'jd'] as const;

export type TimeScale = (typeof TIME_SCALES)[number];

const DAY_SECONDS = 86_400;

export const SCALE_CLOCKS: Record<TimeScale, Clock> = {
  unix: { epoch: 0, unitSeconds: 1, system: 'UTC' },
  'unix-ms': { epoch: 0, unitSeconds: 0.001, system: 'UTC' },
  mjd: { epoch: 40_587, unitSeconds: DAY_SECONDS, system: 'UTC' },
  jd: { epoch: 2_440_587.5, unitSeconds: DAY_SECONDS, system: 'UTC' },
};

type TimeField = Pick<Field, 'type' | 'time'>;

/** Whether these are numbers whose file says what they count, and from when. */
export function hasOrigin({ type, time }: TimeField): boolean {
  return isNumeric(type) && time?.originMjd !== undefined && time.unitSeconds !== undefined;
}

/** The clock of numbers on a scale. A Julian date is in the system that its file declares. */
export function scaleClock(scale: TimeScale, { time }: Pick<Field, 'time'>): Clock {
  const clock = SCALE_CLOCKS[scale];
  return scale.startsWith('unix') ? clock : { ...clock, system: time?.system ?? 'UTC' };
}

/**
 * The clock that a file declares: for numbers with an origin, and for text and timestamps with a
 * system. A date has none, since it names a day and no instant.
 */
export function declaredClock(field: TimeField): Clock | undefined {
  if (!field.time) return undefined;
  const { originMjd = 0, unitSeconds = 1, system = 'UTC' } = field.time;
  if (field.type === 'text' || field.type === 'timestamp') return { ...SCALE_CLOCKS.unix, system };
  if (!hasOrigin(field)) return undefined;
  const origin = (originMjd - SCALE_CLOCKS.mjd.epoch) * DAY_SECONDS;
  // Seconds since a date in UTC include the leap seconds. Unix time and counts of days do not.
  const elapsed = system === 'UTC' && origin >= START_OF_1972 && unitSeconds < DAY_SECONDS;
  return elapsed
    ? { epoch: -convertTime(origin, 'UTC', 'TAI') / unitSeconds, unitSeconds, system: 'TAI' }
    : { epoch: -origin / unitSeconds, unitSeconds, system };
}

/** In UTC. NaN for a value that is not finite. */
export function unixSecondsOf(value: number, { epoch, unitSeconds, system }: Clock): number {
  return Number.isFinite(value) ? convertTime((value - epoch) * unitSeconds, system, 'UTC') : NaN;
}

const UNIT_NAMES = new Map([
  [1e-9, 'nanoseconds'],
  [1e-6, 'microseconds'],
  [1e-3, 'milliseconds'],
  [1, 'seconds'],
  [60, 'minutes'],
  [3600, 'hours'],
  [DAY_SECONDS, 'days'],
  [365.25 * DAY_SECONDS, 'Julian years'],
]);

/** A declaration in words, such as "seconds since MJD 50814 in TT". */
export function declaredTimeText(field: TimeField): string {
  const { originMjd, unitSeconds = 1, system = 'UTC' } = field.time ?? {};
  if (originMjd === undefined) return `times in ${system}`;
  const unit = UNIT_NAMES.get(unitSeconds) ?? `units of ${unitSeconds} s`;
  const isJd = originMjd === SCALE_CLOCKS.mjd.epoch - SCALE_CLOCKS.jd.epoch;
  return `${unit} since ${isJd ? 'JD 0' : `MJD ${originMjd}`} in ${system}`;
}
