/** What one task of a search gives: its pairs and, for a summary, their offsets. */
import { uniform } from '../../random';
import { lonLatOf } from '../../sky/vector';
import type { Pairs } from '../shared/paired-rows/pairs';
import { arcsecOf, doubled, type Points } from './points';
import type { PairSample } from './summary';

export const SAMPLE_PAIRS = 5000;

/** The sample of a summary is the pairs with the lowest lots, whichever task finds them. */
export type Sampled = Record<keyof PairSample | 'lot' | 'first' | 'second' | 'arcsec', number>;

export interface Found extends Pairs {
  /** The separations, in arcseconds. */
  measures: Float64Array;
  sumEastArcsec: number;
  sumNorthArcsec: number;
  sampled: Sampled[];
}

export interface Wanted {
  /** Only the pairs whose first row comes before their second, in the table or in a shuffle of it. */
  once?: 'inOrder' | 'shuffled';
  /** The highest lot that may still be in the sample. Without it, no offsets are worked out. */
  maxLot?: number;
}

export function lowestLots(sampled: Sampled[]): Sampled[] {
  return sampled
    .sort((a, b) => a.lot - b.lot || a.first - b.first || a.second - b.second)
    .slice(0, SAMPLE_PAIRS);
}

const rankOf = (row: number, order: Wanted['once']): number =>
  order === 'shuffled' ? uniform(0, row) : row;

export class PairList {
  count = 0;
  private first: Uint32Array;
  private second: Uint32Array;
  private measures: Float64Array;
  private readonly sumsArcsec = new Float64Array(2);
  private sampled: Sampled[] = [];
  private maxLot: number | undefined;

  constructor(
    private readonly wanted: Wanted,
    room: number,
  ) {
    this.first = new Uint32Array(room + 1);
    this.second = new Uint32Array(room + 1);
    this.measures = new Float64Array(room + 1);
    this.maxLot = wanted.maxLot;
  }

  /** Adds point `i` of the first table with point `j` of the second. */
  add(a: Points, i: number, b: Points, j: number, chordSquared: number): void {
    const { once } = this.wanted;
    if (once && rankOf(a.rows[i], once) > rankOf(b.rows[j], once)) return;
    if (this.count === this.first.length) {
      this.first = doubled(this.first);
      this.second = doubled(this.second);
      this.measures = doubled(this.measures);
    }
    const arcsec = arcsecOf(chordSquared);
    this.first[this.count] = a.rows[i];
    this.second[this.count] = b.rows[j];
    this.measures[this.count++] = arcsec;
    if (this.maxLot !== undefined) this.describe(a, i, b, j, arcsec);
  }

  private describe(a: Points, i: number, b: Points, j: number, arcsec: number): void {
    const x = a.xyz[3 * i];
    const y = a.xyz[3 * i + 1];
    const z = a.xyz[3 * i + 2];
    const dx = b.xyz[3 * j] - x;
    const dy = b.xyz[3 * j + 1] - y;
    const dz = b.xyz[3 * j + 2] - z;
    // The step along the local east and north, each times the cosine of the latitude.
    const east = x * dy - y * dx;
    const north = (x * x + y * y) * dz - z * (x * dx + y * dy);
    const length = Math.sqrt(east * east + north * north);
    const eastArcsec = length > 0 ? (arcsec * east) / length : 0;
    const northArcsec = length > 0 ? (arcsec * north) / length : arcsec;
    this.sumsArcsec[0] += eastArcsec;
    this.sumsArcsec[1] += northArcsec;
    const lot = uniform(a.rows[i] | 0, 2 ** 32 + b.rows[j]);
    if (lot > (this.maxLot as number)) return;
    const [lonDeg, latDeg] = lonLatOf([x, y, z]);
    const [otherLonDeg, otherLatDeg] = lonLatOf([b.xyz[3 * j], b.xyz[3 * j + 1], b.xyz[3 * j + 2]]);
    const [first, second] = [a.rows[i], b.rows[j]];
    this.sampled.push({
      lot,
      first,
      second,
      arcsec,
      lonDeg,
      latDeg,
      otherLonDeg,
      otherLatDeg,
      eastArcsec,
      northArcsec,
    });
    if (this.sampled.length < 2 * SAMPLE_PAIRS) return;
    this.sampled = lowestLots(this.sampled);
    this.maxLot = this.sampled[SAMPLE_PAIRS - 1].lot;
  }

  done(): Found {
    return {
      first: this.first.slice(0, this.count),
      second: this.second.slice(0, this.count),
      measures: this.measures.slice(0, this.count),
      sumEastArcsec: this.sumsArcsec[0],
      sumNorthArcsec: this.sumsArcsec[1],
      sampled: lowestLots(this.sampled),
    };
  }
}
