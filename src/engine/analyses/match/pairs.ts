import { InputError } from '../../errors';
import { definePass } from '../../job/pass';
import { DEG_PER_RAD, directionOf, RAD_PER_DEG } from '../../sky/vector';
import { type Search, searchTree, type Tree } from './tree';

/** Pairs are held at 16 bytes each while the result is written. */
const MAX_PAIRS = 50_000_000;

export interface Pairing {
  tree: Tree;
  radiusArcsec: number;
  all: boolean;
}

/** The matches of one chunk of the first table, in its order and then nearest first. */
export interface Pairs {
  /** Rows of the chunk before its filters. */
  rows: Uint32Array;
  /** Ids of the second table's rows. */
  ids: Uint32Array;
  separationsArcsec: Float64Array;
}

interface Paired {
  chunk: number;
  pairs: Pairs;
  rows: number;
  matched: number;
  offSky: number;
}

export function checkPairCount(pairs: number): void {
  if (pairs <= MAX_PAIRS) return;
  throw new InputError({
    cause: `There are more than ${MAX_PAIRS / 1e6} million pairs within the radius.`,
    remedy: 'Use a smaller radius, keep only the nearest match, or filter the first table.',
  });
}

function chordSquaredOf(radiusArcsec: number): number {
  return (2 * Math.sin(((radiusArcsec / 3600) * RAD_PER_DEG) / 2)) ** 2;
}

/** Unlike the arc cosine of a dot product, this keeps its digits for tiny angles. */
function arcsecOf(chordSquared: number): number {
  return 2 * Math.asin(Math.min(1, Math.sqrt(chordSquared) / 2)) * DEG_PER_RAD * 3600;
}

type Hit = { id: number; chordSquared: number };

/** Among equally near rows, the earlier one comes first. */
const nearestFirst = (a: Hit, b: Hit): number => a.chordSquared - b.chordSquared || a.id - b.id;

function finder({ tree, radiusArcsec, all }: Pairing): (lonDeg: number, latDeg: number) => Hit[] {
  const reach = chordSquaredOf(radiusArcsec);
  let hits: Hit[] = [];
  const search: Search = {
    centre: new Float64Array(3),
    reach,
    found(id, chordSquared) {
      const hit = { id, chordSquared };
      if (all) return void hits.push(hit);
      if (hits.length === 0 || nearestFirst(hit, hits[0]) < 0) hits[0] = hit;
      search.reach = chordSquared;
    },
  };
  return (lonDeg, latDeg) => {
    const direction = directionOf(lonDeg, latDeg);
    for (let axis = 0; axis < 3; axis++) search.centre[axis] = direction[axis];
    search.reach = reach;
    hits = [];
    searchTree(tree, search);
    return hits.length > 1 ? hits.sort(nearestFirst) : hits;
  };
}

export const pairPass = definePass<Pairing, Paired>({
  id: 'search the index',
  reads: () => ({ sky: true }),
  partial({ sky, count, selection, chunk }, pairing) {
    const { lonDeg, latDeg } = sky('icrs');
    const find = finder(pairing);
    const [rows, ids, separations]: number[][] = [[], [], []];
    let [matched, offSky] = [0, 0];
    for (let i = 0; i < count; i++) {
      if (Number.isNaN(latDeg[i])) {
        offSky++;
        continue;
      }
      const hits = find(lonDeg[i], latDeg[i]);
      if (hits.length > 0) matched++;
      checkPairCount(rows.length + hits.length);
      for (const { id, chordSquared } of hits) {
        rows.push(selection ? selection[i] : i);
        ids.push(id);
        separations.push(arcsecOf(chordSquared));
      }
    }
    const pairs = {
      rows: new Uint32Array(rows),
      ids: new Uint32Array(ids),
      separationsArcsec: new Float64Array(separations),
    };
    return { chunk, pairs, rows: count, matched, offSky };
  },
});
