import { boolColumn, type Column } from '../../table/column';
import { rowRange } from '../../table/reshape';
import { numbersOf } from '../../table/values';
import { lengthOf, stepOf } from '../vectors';
import type { Implementation } from './implementation';

/** The even-odd rule: a point is inside if a ray from it towards greater x crosses an odd number of edges. */
function inside(args: Column[]): Column {
  const inputs = args.map(numbersOf);
  const [xs, ys, ...corners] = inputs;
  const length = lengthOf(inputs);
  const valid = new Uint8Array(length).fill(1);
  for (const input of inputs) {
    if (stepOf(input) === 0 && Number.isNaN(input[0])) valid.fill(0);
    for (let row = 0; row < input.length; row++) if (Number.isNaN(input[row])) valid[row] = 0;
  }
  let [low, high] = [Infinity, -Infinity];
  for (let at = 1; at < corners.length; at += 2) {
    for (const y of corners[at]) {
      if (y < low) low = y;
      if (y > high) high = y;
    }
  }
  const [xStep, yStep] = [stepOf(xs), stepOf(ys)];
  const level = rowRange(0, length).filter((row) => {
    return ys[row & yStep] >= low && ys[row & yStep] < high;
  });
  const flags = new Uint8Array(length);
  for (let at = 0; at < corners.length; at += 2) {
    const edge = [0, 1, 2, 3].map((i) => corners[(at + i) % corners.length]);
    const [x1s, y1s, x2s, y2s] = edge;
    const [x1Step, y1Step, x2Step, y2Step] = edge.map(stepOf);
    for (let i = 0; i < level.length; i++) {
      const row = level[i];
      const y = ys[row & yStep];
      const y1 = y1s[row & y1Step];
      const y2 = y2s[row & y2Step];
      if (y1 > y === y2 > y) continue;
      const x1 = x1s[row & x1Step];
      const crossing = ((x2s[row & x2Step] - x1) * (y - y1)) / (y2 - y1) + x1;
      if (xs[row & xStep] < crossing) flags[row] ^= valid[row];
    }
  }
  return boolColumn(flags, valid);
}

export const PLANE: Record<string, Implementation> = { inside };
