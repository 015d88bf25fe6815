/** One look at the values of many groups: those in some ranges are counted in bins, or kept. */
import { bisectRight } from 'd3-array';
import { equalInterval } from '../../partitioned/bands';
import { addToExtents, type CellExtents, emptyExtents, mergeExtents } from '../shared/cell-extents';

export interface Probe {
  /** The ranges of group `g` are those from `firsts[g]` up to `firsts[g + 1]`, ascending. */
  firsts: Uint32Array;
  mins: Float64Array;
  maxs: Float64Array;
  /** 1 for a range whose bins are equal in `magnitudeOf`, not in width. */
  byMagnitude: Uint8Array;
  /** The bins of each range. With 0, the values themselves are kept. */
  bins: number;
  /** Look at each value's distance from its group's centre, in place of the value. */
  centres?: Float64Array;
}

export interface Findings {
  /** The bins, range after range. */
  extents: CellExtents;
  /** The values that were kept, and the range of each. */
  values: number[];
  ranges: number[];
}

/** Shows every value to `examine`, wherever the values are stored. */
export type Sweep = (probe: Probe) => Promise<Findings>;

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** An integer that never falls as the value rises, by 2^20 for each doubling. Finite for infinity. */
export function magnitudeOf(value: number): number {
  double[0] = value;
  return words[1] < 0 ? -(words[1] & 0x7fffffff) : words[1];
}

export function noFindings({ mins, bins }: Probe): Findings {
  return { extents: emptyExtents(mins.length * bins), values: [], ranges: [] };
}

/** Adds one value of a group to the findings. NaN is in no range. */
export function examine(probe: Probe, findings: Findings, group: number, given: number): void {
  const { firsts, mins, maxs, bins, centres } = probe;
  const value = centres ? Math.abs(given - centres[group]) : given;
  const first = firsts[group];
  const end = firsts[group + 1];
  if (first === end || !(value >= mins[first] && value <= maxs[end - 1])) return;
  const range = end - first === 1 ? first : bisectRight(mins, value, first, end) - 1;
  if (value > maxs[range]) return;
  if (bins === 0) {
    findings.values.push(value);
    findings.ranges.push(range);
    return;
  }
  const bin = probe.byMagnitude[range]
    ? equalInterval(magnitudeOf(value), magnitudeOf(mins[range]), magnitudeOf(maxs[range]), bins)
    : equalInterval(value, mins[range], maxs[range], bins);
  addToExtents(findings.extents, range * bins + bin, value);
}

export function mergeFindings(a: Findings, b: Findings): Findings {
  mergeExtents(a.extents, b.extents);
  for (const value of b.values) a.values.push(value);
  for (const range of b.ranges) a.ranges.push(range);
  return a;
}
