import { coarsen, type Reduction } from '../analyses/map/pixel-sums';
import { mapTable } from '../analyses/map/table';
import type { HealpixMap } from '../sky/healpix-map';
import { linkFragment } from './link';
import { heldRows } from '../table/stored';
import { type Results, type StoredResult } from './results';
import { storedTable } from './store-table';
import { storedMap } from './stored-maps';

/** Every browser opens a link this long, and mail and most chat programs carry it. */
export const MAX_LINK_CHARS = 32_000;
/** As many as the map's read-out shows. */
export const LINK_DIGITS = 5;
/** More rows than this are not worth the time that it takes to find that they do not fit. */
export const MAX_TRIED_ROWS = 60_000;
/** A map of this many pixels fits, whatever its values. */
export const FITTING_PIXELS = 3500;
/** A map of the whole sky that is coarser than this says too little. */
const LEAST_PIXELS = 500;

export interface FittedLink {
  fragment: string;
  /** What it holds, perhaps none. */
  results: StoredResult[];
  /** Whether its map is coarser than the one given. */
  coarser: boolean;
}

/** The same map with pixels four times as large. A mean has none: it lacks its weights. */
function halved(map: HealpixMap): HealpixMap | undefined {
  const name = /^\w*/.exec(map.label)?.[0] ?? '';
  if (!['count', 'density', 'sum', 'min', 'max'].includes(name)) return undefined;
  const reduction: Reduction = name === 'min' || name === 'max' ? name : 'sum';
  const counts = new Uint32Array(map.pixels.length).fill(1);
  const { pixels, values = new Float64Array() } = coarsen({ ...map, counts }, 1, reduction);
  const scaled = name === 'density' ? values.map((value) => value / 4) : values;
  return { ...map, order: map.order - 1, pixels, values: scaled };
}

function inBrief({ spec }: StoredResult, map: HealpixMap): StoredResult {
  const values = map.values.map((value) =>
    Number.isInteger(value) ? value : Number(value.toPrecision(LINK_DIGITS)),
  );
  return {
    spec: { ...spec, params: { ...spec.params, nside: 2 ** map.order, order: 'nested' } },
    table: storedTable(mapTable({ ...map, values }, 'nested')),
  };
}

/** What a link might carry, the most first: all results, then the map alone, ever coarser. */
function* choicesOf(all: StoredResult[]): Generator<Omit<FittedLink, 'fragment'>> {
  const main = all.find(({ spec }) => spec.kind === 'map');
  const given = main && storedMap(main);
  const others = all.filter((result) => !given || result !== main);
  if (!given) return yield { results: others, coarser: false };
  let map: HealpixMap | undefined = given;
  while (map && (map === given || map.pixels.length >= LEAST_PIXELS)) {
    if (map.pixels.length <= MAX_TRIED_ROWS) {
      const [brief, coarser] = [inBrief(main, map), map !== given];
      if (others.length > 0) yield { results: [brief, ...others], coarser };
      yield { results: [brief], coarser };
    }
    map = halved(map);
  }
}

/** A link with as much of the results as fits, and never any rows. */
export async function fitLink({ firstRows: _, ...all }: Results): Promise<FittedLink> {
  for (const { results, coarser } of choicesOf(all.results)) {
    const rows = results.reduce((sum, { table }) => sum + heldRows(table), 0);
    if (results.length === 0 || rows > MAX_TRIED_ROWS) continue;
    const fragment = await linkFragment({ ...all, results });
    if (fragment.length <= MAX_LINK_CHARS) return { fragment, results, coarser };
  }
  return { fragment: await linkFragment(all.sheet), results: [], coarser: false };
}
