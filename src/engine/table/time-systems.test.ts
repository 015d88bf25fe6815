import { max } from 'd3-array';
import { expect, test } from 'vitest';
import { TIME_SYSTEMS } from './declared';
import instants from './fixtures/times.json';
import { convertTime, START_OF_1972 } from './time-systems';

const modern = instants.filter(({ UTC }) => UTC >= START_OF_1972);
const early = instants.filter(({ UTC }) => UTC < START_OF_1972);

test.each(TIME_SYSTEMS)('%s converts to and from UTC as in astropy', (system) => {
  const worstSeconds = (some: typeof instants) =>
    max(
      some.flatMap((shown) => [
        Math.abs(convertTime(shown[system], system, 'UTC') - shown.UTC),
        Math.abs(convertTime(shown.UTC, 'UTC', system) - shown[system]),
      ]),
    );
  expect(worstSeconds(modern)).toBeLessThan(['TDB', 'TCB'].includes(system) ? 30e-6 : 2e-6);
  expect(worstSeconds(early)).toBeLessThan(1);
});

test('a leap second stays in the day that it ends', () => {
  const newYear = Date.UTC(2017, 0) / 1000;
  const inUtc = [35.5, 36.5, 37].map((lag) => convertTime(newYear + lag, 'TAI', 'UTC') - newYear);
  expect(inUtc).toEqual([-0.5, -0.5, 0]);
});
