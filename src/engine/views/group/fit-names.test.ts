import { expect, test } from 'vitest';
import { textWidth } from '../../figure/marks';
import { fitNames } from './fit-names';

test('long names that differ only at their ends can still be told apart', () => {
  const alike = ['Candidate of the survey, release 24', 'Candidate of the survey, release 25'];
  const fitted = fitNames([...alike, 'Confirmed by a published paper', 'None'], 12, 140);
  expect(fitted[0]).toMatch(/^Cand.*….*release 24$/);
  expect(fitted[1]).toMatch(/^Cand.*….*release 25$/);
  expect(fitted[2]).toMatch(/^Confirmed by.*…$/);
  expect(fitted[3]).toBe('None');
  for (const name of fitted) expect(textWidth(name, 12)).toBeLessThanOrEqual(140);
});
