/** Some pairs, in the order of the output. Positions are ICRS. */
export interface PairSample {
  lonDeg: Float64Array;
  latDeg: Float64Array;
  otherLonDeg: Float64Array;
  otherLatDeg: Float64Array;
  /** From the first table's row to the second's. Their hypotenuse is the separation. */
  eastArcsec: Float64Array;
  northArcsec: Float64Array;
}

/** What the same search finds when the first table is moved north by `shiftArcsec`. */
export interface Chance {
  shiftArcsec: number;
  pairs: number;
  matched: number;
  /** In the bins of the summary. */
  counts: Float64Array;
}

export interface MatchSummary {
  pairs: number;
  /** The rows of each table, and how many of them are in a pair. */
  rows: number;
  matched: number;
  otherRows: number;
  otherMatched: number;
  /**
   * A histogram of the separations in equal bins from 0: 40 up to the radius, or, where radii vary
   * by row, up to 64 that just hold the widest pair.
   */
  edgesArcsec: Float64Array;
  counts: Float64Array;
  chance?: Chance;
  /** Every pair, or 5,000 of them at random: the same ones each time. */
  sample: PairSample;
  /** The mean offset of all pairs; 0 when there are none. */
  meanEastArcsec: number;
  meanNorthArcsec: number;
}
