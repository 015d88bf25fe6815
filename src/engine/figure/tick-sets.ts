/** The ways to mark an axis, each kind from its densest to its sparsest. */
import { range, tickStep, ticks } from 'd3-array';
import { format } from 'd3-format';
import { utcTicks } from 'd3-time';
import { raised } from './number-text';

export interface TickSet {
  values: number[];
  /** The labels of some of the values. Each may depend on the others. */
  texts(values: number[]): string[];
}

const trueMinus = (text: string): string => text.replace('-', '−');

const powerText = (exponent: number): string => `10${raised(exponent)}`;

const exponentOf = (value: number): number => Number(value.toExponential().split('e')[1]);

/** All with the same decimals, and with one power of ten where that is shorter. */
function evenTexts(values: number[], step: number): string[] {
  const last = exponentOf(Number(step.toPrecision(1)));
  const first = exponentOf(Math.max(step, ...values.map(Math.abs)));
  const isPlain = first >= -3 && (first < 6 || (first < 16 && last < 5));
  return values.map((value) => {
    if (value === 0) return '0';
    if (isPlain) return trueMinus(value.toFixed(Math.max(0, -last)));
    const [digits, exponent] = value.toExponential().split('e');
    const mantissa = Number(`${digits}e${Number(exponent) - first}`);
    return `${trueMinus(mantissa.toFixed(Math.max(0, first - last)))}×${powerText(first)}`;
  });
}

/** Tick counts from `most` down. */
const countsFrom = (most: number): number[] =>
  range(12)
    .map((times) => most * 0.75 ** times)
    .filter((count, at) => at === 0 || count >= 0.7);

export function linearSets(low: number, high: number, most: number): TickSet[] {
  // Closer than this, round numbers are no longer told apart by a float64.
  if (!(high - low > Math.max(1e-300, 1e-14 * Math.max(-low, high))) || high - low === Infinity) {
    const texts = (values: number[]): string[] => values.map((value) => trueMinus(String(value)));
    return [[...new Set([low, high])], [low / 2 + high / 2]].map((values) => ({ values, texts }));
  }
  return countsFrom(most).map((count) => ({
    values: ticks(low, high, count),
    texts: (values) => evenTexts(values, tickStep(low, high, count)),
  }));
}

/** Whole numbers, such as 20k. */
export function countSets(low: number, high: number, most: number): TickSet[] {
  const texts = (values: number[]): string[] =>
    values.map(format(Math.max(-low, high) < 1e4 ? 'd' : '.12~s'));
  return linearSets(low, high, most).map(({ values }) => ({
    values: values.filter(Number.isInteger),
    texts,
  }));
}

/** The multiples by `digits` of every `stride`th power of ten. */
export function logValues(low: number, high: number, digits: number[], stride = 1): number[] {
  return range(exponentOf(low), exponentOf(high) + 1)
    .filter((exponent) => exponent % stride === 0)
    .flatMap((exponent) => digits.map((digit) => Number(`${digit}e${exponent}`)))
    .filter((value) => value >= low * (1 - 1e-12) && value <= high * (1 + 1e-12));
}

function logTexts(values: number[]): string[] {
  if (values.every((value) => value >= 1e-3 && value < 1e5)) return values.map(String);
  return values.map((value) => {
    const [digit, exponent] = value.toExponential().split('e');
    return `${digit === '1' ? '' : `${digit}×`}${powerText(Number(exponent))}`;
  });
}

export function logSets(low: number, high: number, most: number): TickSet[] {
  const fine = logValues(low, high, [1, 2, 5]);
  if (fine.length < 3) return linearSets(low, high, most);
  const decades = [1, 2, 3, 5, 10, 20, 50, 100, 200].map((by) => logValues(low, high, [1], by));
  const between = decades[0].length < 3 ? [fine, logValues(low, high, [1, 3])] : [];
  return [...between, ...decades]
    .filter((values, at, all) => values.length <= 1.6 * most + 1 || !(all[at + 1]?.length > 1))
    .map((values) => ({ values, texts: logTexts }));
}

/** ISO 8601 in UTC, as long as the ticks need. Among times of day, a date is given once. */
function timeTexts(values: number[]): string[] {
  const stamps = values.map((seconds) => new Date(Math.round(seconds * 1000)).toISOString());
  const unneeded = [
    '-01-01T00:00:00.000Z',
    '-01T00:00:00.000Z',
    'T00:00:00.000Z',
    ':00.000Z',
    '.000Z',
  ];
  const end = unneeded.find((tail) => stamps.every((stamp) => stamp.endsWith(tail))) ?? 'Z';
  const parts = stamps.map((stamp) => stamp.slice(0, -end.length).split('T'));
  return parts.map(([date, time], at) =>
    time === undefined ? date : date === parts[at - 1]?.[0] ? time : `${date} ${time}`,
  );
}

/** The seconds either side of 1970 that a `Date` can hold. */
const DATE_REACH = 8.64e12;

export function timeSets(low: number, high: number, most: number): TickSet[] {
  if (Math.max(-low, high) > DATE_REACH) return linearSets(low, high, most);
  const [start, stop] = [new Date(Math.ceil(low * 1000)), new Date(Math.floor(high * 1000))];
  if (start > stop) return linearSets(low, high, most);
  return countsFrom(most).map((count) => ({
    values: utcTicks(start, stop, count).map((date) => date.getTime() / 1000),
    texts: timeTexts,
  }));
}
