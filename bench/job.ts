import { sum } from 'd3-array';

/** The job that every tool does: from a file to a galactic nside 64 RING map of counts. */
export const NSIDE = 64;

export const MAP_FLAGS = ['--frame', 'galactic', '--nside', String(NSIDE)];

export const ICRS_TO_GALACTIC = [
  [-0.05487565771259163, -0.8734370519556159, -0.48383507361671546],
  [0.4941094371927268, -0.44482972122329517, 0.7469821839866676],
  [-0.8676661375596576, -0.19807633727300059, 0.45598381368730156],
];

export type Counts = Map<number, number>;

export interface Run {
  seconds: number;
  /** Absent for a run that makes no map, such as only reading the bytes. */
  counts?: Counts;
  /** The share of rows that may land in another pixel, for a tool with a rotation of its own. */
  movedShare?: number;
}

/** Reads the lines that are `pixel,count`, and passes over any others. */
export function parseCounts(text: string): Counts {
  return new Map(
    Array.from(text.matchAll(/^(\d+),([\d.]+)\r?$/gm), ([, pixel, count]) => [
      Number(pixel),
      Number(count),
    ]),
  );
}

/** Throws unless the map is `times` the reference in every pixel. */
export function checkMap(tool: string, counts: Counts, reference: Counts, times = 1): void {
  const pixels = new Set([...counts.keys(), ...reference.keys()]);
  const wrong = [...pixels].filter(
    (pixel) => counts.get(pixel) !== times * (reference.get(pixel) ?? 0),
  );
  if (wrong.length > 0)
    throw new Error(`${tool} gives another map: ${wrong.length} of ${pixels.size} pixels differ.`);
}

/** Throws unless the map has all the rows, and at most `movedShare` of them in another pixel. */
export function checkNearlySameMap(
  tool: string,
  counts: Counts,
  reference: Counts,
  movedShare: number,
): void {
  const rows = sum(reference.values());
  const moved = sum(counts, ([pixel, count]) => Math.max(0, count - (reference.get(pixel) ?? 0)));
  if (sum(counts.values()) !== rows || moved > movedShare * rows)
    throw new Error(`${tool} gives another map: ${moved} of ${rows} rows are in another pixel.`);
}
