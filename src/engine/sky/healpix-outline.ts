/**
 * The border of a set of HEALPix cells, as lines through the corners of pixels. Each line lies on
 * one face, in whose coordinates the edges of pixels are straight.
 */

export interface OutlineLine {
  face: number;
  /** `x` and `y` of each corner in turn, from 0 to nside. A ring ends where it starts. */
  corners: number[];
}

/** For each line in turn its face, its count of numbers, and the steps between its corners. */
export type PackedLines = Uint32Array;

/** Steps are small and repeat, so a link holds them well. The lowest bit is the sign. */
export function packLines(lines: readonly OutlineLine[]): PackedLines {
  return Uint32Array.from(
    lines.flatMap(({ face, corners }) => [
      face,
      corners.length,
      ...corners.map((value, at) => {
        const step = value - (at < 2 ? 0 : corners[at - 2]);
        return (step << 1) ^ (step >> 31);
      }),
    ]),
  );
}

/** Undefined unless these are lines on the faces of this order. */
export function unpackLines(packed: PackedLines, order: number): OutlineLine[] | undefined {
  const lines: OutlineLine[] = [];
  for (let at = 0; at < packed.length;) {
    const [face, count] = [packed[at++], packed[at++]];
    if (face > 11 || !(count > 0) || count % 2 === 1 || at + count > packed.length)
      return undefined;
    const corners: number[] = [];
    for (let i = 0; i < count; i++, at++)
      corners.push((i < 2 ? 0 : corners[i - 2]) + ((packed[at] >>> 1) ^ -(packed[at] & 1)));
    if (corners.some((value) => value < 0 || value > 2 ** order)) return undefined;
    lines.push({ face, corners });
  }
  return lines;
}

/** The lines with their corners moved to those of pixels `levels` orders coarser, and no repeats. */
export function coarserLines(lines: readonly OutlineLine[], levels: number): OutlineLine[] {
  const distinct = new Map<string, OutlineLine>();
  for (const { face, corners: fine } of lines) {
    const corners: number[] = [];
    for (let at = 0; at < fine.length; at += 2) {
      const [x, y] = [Math.round(fine[at] / 2 ** levels), Math.round(fine[at + 1] / 2 ** levels)];
      if (x !== corners.at(-2) || y !== corners.at(-1)) corners.push(x, y);
    }
    distinct.set(`${face} ${corners.join()}`, { face, corners });
  }
  return [...distinct.values()];
}
