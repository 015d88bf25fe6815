import { edgesOf } from '../shared/bins';
import { addRows, newRowSet, type RowSet } from '../shared/row-set';
import { type Found, lowestLots, SAMPLE_PAIRS, type Sampled } from './found';
import type { MatchSummary, PairSample } from './summary';

const FIXED_BINS = 40;
const GROWING_BINS = 64;
/** A histogram that grows starts as narrow as this, about a milliarcsecond, and doubles. */
const NARROWEST_ARCSEC = 2 ** -10;

/** Sums up the pairs of a search as they come. */
export class PairTally {
  pairs = 0;
  matched = 0;
  otherMatched = 0;
  counts: Float64Array;
  private spanArcsec: number;
  private sampled: Sampled[] = [];
  private readonly sumsArcsec = [0, 0];
  private readonly seen: RowSet[];

  /** `rows` of each table. Without one radius for all rows, the histogram follows the pairs. */
  constructor(
    readonly rows: number[],
    private readonly radiusArcsec: number | undefined,
  ) {
    this.seen = rows.map(newRowSet);
    this.counts = new Float64Array(radiusArcsec ? FIXED_BINS : GROWING_BINS);
    this.spanArcsec = radiusArcsec ?? NARROWEST_ARCSEC;
  }

  /** No pair with a higher lot can get into the sample any more. */
  get maxLot(): number {
    return this.sampled.at(SAMPLE_PAIRS - 1)?.lot ?? 1;
  }

  add({ first, second, measures, sampled, sumEastArcsec, sumNorthArcsec }: Found): void {
    this.pairs += first.length;
    this.matched += addRows(this.seen[0], first);
    this.otherMatched += addRows(this.seen[1], second);
    this.sumsArcsec[0] += sumEastArcsec;
    this.sumsArcsec[1] += sumNorthArcsec;
    if (sampled.length > 0) this.sampled = lowestLots([...this.sampled, ...sampled]);
    const bins = this.counts.length;
    for (let i = 0; i < measures.length; i++) {
      while (!this.radiusArcsec && measures[i] >= this.spanArcsec) this.widen();
      this.counts[Math.min(bins - 1, Math.floor((measures[i] / this.spanArcsec) * bins))]++;
    }
  }

  private widen(): void {
    const { counts } = this;
    this.counts = counts.map((_, bin) =>
      2 * bin < counts.length ? counts[2 * bin] + counts[2 * bin + 1] : 0,
    );
    this.spanArcsec *= 2;
  }

  /** With the tally of the shifted copy, if there is one, in the same bins. */
  summary(chance?: { tally: PairTally; shiftArcsec: number }): MatchSummary {
    const tallies = [this, ...(chance ? [chance.tally] : [])];
    const spanArcsec = Math.max(...tallies.map((tally) => tally.spanArcsec));
    for (const tally of tallies) while (tally.spanArcsec < spanArcsec) tally.widen();
    const filled = tallies.map(({ counts }) => counts.findLastIndex((count) => count > 0) + 1);
    const bins = this.radiusArcsec ? FIXED_BINS : Math.max(GROWING_BINS / 2, ...filled);
    const max = spanArcsec * (bins / this.counts.length);
    const { pairs, matched, otherMatched, rows, sumsArcsec } = this;
    return {
      pairs,
      rows: rows[0],
      matched,
      otherRows: rows[1],
      otherMatched,
      edgesArcsec: edgesOf({ column: 'separation', bins, min: 0, max, log: false }),
      counts: this.counts.slice(0, bins),
      chance: chance && {
        shiftArcsec: chance.shiftArcsec,
        pairs: chance.tally.pairs,
        matched: chance.tally.matched,
        counts: chance.tally.counts.slice(0, bins),
      },
      sample: sampleOf(this.sampled),
      meanEastArcsec: sumsArcsec[0] / (pairs || 1),
      meanNorthArcsec: sumsArcsec[1] / (pairs || 1),
    };
  }
}

function sampleOf(sampled: Sampled[]): PairSample {
  const inOrder = sampled.toSorted(
    (a, b) => a.first - b.first || a.arcsec - b.arcsec || a.second - b.second,
  );
  const all = (name: keyof PairSample): Float64Array =>
    Float64Array.from(inOrder, (pair) => pair[name]);
  return {
    lonDeg: all('lonDeg'),
    latDeg: all('latDeg'),
    otherLonDeg: all('otherLonDeg'),
    otherLatDeg: all('otherLatDeg'),
    eastArcsec: all('eastArcsec'),
    northArcsec: all('northArcsec'),
  };
}
