import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { CANVAS } from '../testing/draw';
import { namerOf } from './names';

test('the line to a name leaves a crowd by the gap in it', () => {
  const planet = { x: 240, y: 160, radius: 3, colour: '#000000' };
  const crowd = range(16)
    .filter((step) => step !== 6)
    .map((step) => (step * Math.PI) / 8)
    .map((turn) => ({ ...planet, x: 240 + 13 * Math.cos(turn), y: 160 + 13 * Math.sin(turn) }));
  const [leader] = namerOf([planet, ...crowd], CANVAS, CANVAS).beside('b', planet, '#000000');
  const [x, y] = leader.kind === 'path' ? leader.lines[0][1] : [NaN, NaN];
  expect(Math.atan2(y - 160, x - 240)).toBeCloseTo((6 * Math.PI) / 8);
});
