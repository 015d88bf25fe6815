import { expect, test } from 'vitest';
import { SCALE_CLOCKS } from './clock';
import { columnOf } from './column';
import type { ColumnType } from './field';
import { findTimeField, timeScaleOf } from './find-time';
import { readTimes } from './read-times';

const NOON_2000 = 946_728_000;

test.each([
  ['obs_mjd', 51_544.5],
  ['JD', 51_544.5],
  ['t', 2_451_545],
  ['start', NOON_2000],
  ['timestamp', NOON_2000 * 1000],
])('%s = %d is noon on 1 January 2000', (name, value) => {
  const field = { name, type: 'float64' } as const;
  const column = columnOf(field, [value, null]);
  const clock = SCALE_CLOCKS[timeScaleOf(field, column)!];
  expect([...readTimes(column, clock)]).toEqual([NOON_2000, NaN]);
});

test('a Julian date with an unknown offset has no scale', () => {
  const field = { name: 'bjd', type: 'float64' } as const;
  expect(timeScaleOf(field, columnOf(field, [170.5]))).toBeUndefined();
});

test('text needs no scale', () => {
  const column = columnOf({ type: 'text' }, ['2000-01-01T12:00:00', 'soon', null]);
  expect([...readTimes(column)]).toEqual([NOON_2000, NaN, NaN]);
});

test('the observation time wins over durations and release dates', () => {
  const find = (types: Record<string, ColumnType>) =>
    findTimeField(Object.entries(types).map(([name, type]) => ({ name, type })))?.name;
  const others = { exposition_time: 'float64', release_date: 'date' } as const;
  expect(find({ ...others, obs_mjd: 'float64' })).toBe('obs_mjd');
  expect(find({ ...others, obs_mjd: 'float64', 'TPL START': 'timestamp' })).toBe('TPL START');
  expect(find({ ra: 'float64', exp_time: 'float64', candidate: 'text' })).toBeUndefined();
});

test('of the times that a file declares, TIME wins over the ends of an interval', () => {
  const time = { originMjd: 50_814, unitSeconds: 1 };
  const fields = ['STOP', 'START', 'TIME'].map((name) => ({
    name,
    type: 'float64' as const,
    time,
  }));
  expect(findTimeField(fields)?.name).toBe('TIME');
  expect(findTimeField(fields.slice(0, 2))?.name).toBe('START');
});
