import { sum } from 'd3-array';
import { coarsen, type Reduction } from '../analyses/map/pixel-sums';
import { tiledViews } from '../recipe/layout';
import { recipeOf } from '../recipe/sheet';
import type { HealpixMap } from '../sky/healpix-map';
import { positionColumns } from '../table/position';
import { linkFragment } from './link';
import { openViews } from './open-views';
import { valuesIn } from './packed';
import type { Results, StoredResult } from './results';

/** Every browser opens a link this long, and mail and most chat programs carry it. */
export const MAX_LINK_CHARS = 32_000;
/** As many as the map's read-out shows. */
export const LINK_DIGITS = 5;
/** More than this are not worth the time that it takes to find that they do not fit. */
const MAX_TRIED_VALUES = 200_000;
/** A map of the whole sky that is coarser than this says too little. */
const LEAST_PIXELS = 500;

export interface FittedLink {
  fragment: string;
  /** What it holds, perhaps none. */
  results: StoredResult[];
  /** The ids of the skies whose map is coarser than the one given. */
  coarser: string[];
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

function rounded(map: HealpixMap): HealpixMap {
  const values = map.values.map((value) =>
    Number.isInteger(value) ? value : Number(value.toPrecision(LINK_DIGITS)),
  );
  return { ...map, values };
}

/** The map of a sky's result. */
export function mapIn({ spec, data }: StoredResult): HealpixMap | undefined {
  return spec.kind === 'map'
    ? ((data as { map?: HealpixMap } | undefined)?.map ?? undefined)
    : undefined;
}

/** The forms that a result may take in a link, the fullest first. */
function* formsOf(result: StoredResult): Generator<StoredResult> {
  const { spec, data, table } = result;
  const given = mapIn(result);
  if (!given) {
    yield result;
    if (data !== undefined && table) yield { spec, data };
  }
  for (
    let map = given;
    map && (map === given || map.pixels.length >= LEAST_PIXELS);
    map = halved(map)
  ) {
    if (map.pixels.length <= MAX_TRIED_VALUES)
      yield { spec, data: { ...(data as object), map: rounded(map) } };
  }
}

/** Without the rows, and without the columns that the recipe does not name. */
function inBrief({ firstRows: _, fields, ...all }: Results): Results {
  const named = JSON.stringify([
    recipeOf(all.sheet),
    all.position && positionColumns(all.position),
  ]);
  const isNamed = (name: string): boolean => named.includes(JSON.stringify(name).slice(1, -1));
  const kept = fields?.filter(({ name }) => isNamed(name));
  return { ...all, fields: kept?.map(({ description: _, ...field }) => field) };
}

/**
 * A link with as many of the views as fit, the tiles first. Each goes in at its smallest, and what
 * room is then left makes them fuller.
 */
export async function fitLink(given: Results): Promise<FittedLink> {
  const all = inBrief(given);
  const tiles = tiledViews(all.sheet.layout);
  const views = (await openViews(all))
    .filter(({ data, table }) => data !== undefined || table)
    .map(({ spec, table, data }): StoredResult => ({ spec, table, data }));
  const rank = ({ spec: { id } }: StoredResult): number =>
    tiles.includes(id) ? 0 : id === all.sheet.layout.panel ? 1 : 2;
  const forms = new Map(
    views.toSorted((a, b) => rank(a) - rank(b)).map((view) => [view, [...formsOf(view)]]),
  );
  let held = new Map<StoredResult, StoredResult>();
  let fragment = await linkFragment(all.sheet);
  const inOrder = (some: typeof held): StoredResult[] =>
    views.flatMap((view) => some.get(view) ?? []);
  async function add(view: StoredResult, form: StoredResult): Promise<boolean> {
    const more = new Map(held).set(view, form);
    if (sum(more.values(), valuesIn) > MAX_TRIED_VALUES) return false;
    const longer = await linkFragment({ ...all, results: inOrder(more) });
    if (longer.length <= MAX_LINK_CHARS) [held, fragment] = [more, longer];
    return held === more;
  }
  for (const [view, own] of forms) if (own.length > 0) await add(view, own[own.length - 1]);
  for (const [view, own] of forms) {
    for (const form of held.has(view) ? own.slice(0, -1) : []) if (await add(view, form)) break;
  }
  const coarser = [...held].filter(([view, form]) => mapIn(view)?.order !== mapIn(form)?.order);
  return { fragment, results: inOrder(held), coarser: coarser.map(([{ spec }]) => spec.id) };
}
