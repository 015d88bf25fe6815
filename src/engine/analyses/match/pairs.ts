import { InputError } from '../../errors';
import { definePass } from '../../job/pass';
import { pixelCount } from '../../sky/healpix';
import { FINE_ORDER, OFF_SKY } from '../../sky/pixelate';
import { DEG_PER_RAD, directionOf, RAD_PER_DEG } from '../../sky/vector';
import { gather } from '../../table/reshape';
import { rowsById } from '../shared/ordering';
import { type Search, searchTree, type Tree } from './tree';

/** Pairs are held at 16 bytes each while the result is written. */
const MAX_PAIRS = 50_000_000;
const SEARCH_ORDER = 6;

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

/** Searches near each other visit the same points, which the processor then has in its cache. */
function neighboursTogether(finePixels: Uint32Array): Uint32Array {
  const [shift, last] = [2 * (FINE_ORDER - SEARCH_ORDER), pixelCount(SEARCH_ORDER)];
  const coarse = finePixels.map((pixel) => (pixel === OFF_SKY ? last : pixel >>> shift));
  return rowsById(coarse, last + 1).rows;
}

export const pairPass = definePass<Pairing, Paired>({
  id: 'search the index',
  reads: () => ({ sky: true }),
  partial({ sky, pixels, count, selection, chunk }, pairing) {
    const { lonDeg, latDeg } = sky('icrs');
    const find = finder(pairing);
    const [rows, ids, separations]: number[][] = [[], [], []];
    let [matched, offSky] = [0, 0];
    for (const i of neighboursTogether(pixels('icrs'))) {
      if (Number.isNaN(latDeg[i])) {
        offSky++;
        continue;
      }
      const hits = find(lonDeg[i], latDeg[i]);
      if (hits.length > 0) matched++;
      checkPairCount(rows.length + hits.length);
      for (const { id, chordSquared } of hits) {
        rows.push(i);
        ids.push(id);
        separations.push(arcsecOf(chordSquared));
      }
    }
    const found = new Uint32Array(rows);
    const inOrder = rowsById(found, count).rows;
    const pairs = {
      rows: gather(selection ? gather(selection, found) : found, inOrder),
      ids: gather(new Uint32Array(ids), inOrder),
      separationsArcsec: gather(new Float64Array(separations), inOrder),
    };
    return { chunk, pairs, rows: count, matched, offSky };
  },
});
