import { RAD_PER_DEG } from './vector';

/** 3 by 3, row by row. */
export type Matrix = readonly number[];

/** Turns the axes anticlockwise about one of them. */
export function turn(axis: 'x' | 'y' | 'z', angleDeg: number): Matrix {
  const [c, s] = [Math.cos(angleDeg * RAD_PER_DEG), Math.sin(angleDeg * RAD_PER_DEG)];
  if (axis === 'x') return [1, 0, 0, 0, c, s, 0, -s, c];
  return axis === 'y' ? [c, 0, -s, 0, 1, 0, s, 0, c] : [c, s, 0, -s, c, 0, 0, 0, 1];
}

export function transposed(m: Matrix): Matrix {
  return [m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]];
}

/** The last matrix acts first. */
export function product(...matrices: Matrix[]): Matrix {
  return matrices.reduce((a, b) =>
    a.map((_, at) => {
      const [row, column] = [at - (at % 3), at % 3];
      return a[row] * b[column] + a[row + 1] * b[column + 3] + a[row + 2] * b[column + 6];
    }),
  );
}
