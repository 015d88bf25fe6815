/** Finds the rows that a sky draws one by one. */
import { analysis as pointsAnalysis, type Point, type Points } from '../../analyses/points';
import { quoteName } from '../../expression/quote';
import type { Scope } from '../../recipe/sheet';
import { stepsWithSubsets, visibleSubsets } from '../../recipe/subsets';
import type { Cone } from '../../sky/regions';
import { type ColourBy, resolveNumber } from '../shared/colour-by';
import { isMagnitudeValue } from '../shared/magnitudes';
import { sizeAndLabel } from './columns';
import type { Extras, SkyObjects } from './data';
import type { Sky } from './sky';

/** More dots than this hide each other, and are slow to draw without a GPU. */
export const MAX_OBJECTS = 20_000;
/** The most that take the place of a map unasked, when it is zoomed into. */
const USUAL_OBJECTS = 4000;
/** A table this small is shown as objects from the start: as a map it would be a few specks. */
const FEW_ROWS = 2000;
/** More rows than this in one pixel would pass for a single dot, so their table stays a map. */
const CROWDED = 200;
/** Of too many rows to draw them all by a chosen size, so many of the largest are drawn. */
const LARGEST = 2000;

export interface FoundObjects extends Pick<Extras, 'objects' | 'backdropObjects'> {
  /** The largest first. Those that are not `isDotted` are left to the pixels. */
  subsets: (NonNullable<Extras['subsets']>[number] & { isDotted: boolean })[];
  /** How many rows are in a zoomed view. */
  rowsInView?: number;
}

export function positionsOf({ points, frame }: Points): NonNullable<Extras['backdropObjects']> {
  const lonDeg = Float64Array.from(points, (point) => point.lonDeg);
  return { frame, lonDeg, latDeg: Float64Array.from(points, (point) => point.latDeg) };
}

const keyOf = ({ chunk, row }: Point): string => `${chunk} ${row}`;

/** How many objects may take the place of the map. */
function limitOf({ view: { look, params }, source, shown }: Sky): number {
  if (look.objects === 'never') return 0;
  const isAsked = look.objects === 'always' || look.colour !== undefined || Boolean(look.size);
  if (isAsked || visibleSubsets(source.sheet).length > 0) return MAX_OBJECTS;
  // Dots would hide the map that was asked for.
  if (params.smooth) return 0;
  if ((look.camera?.zoom ?? 1) > 1) return USUAL_OBJECTS;
  const isPlain = params.value === undefined && params.nside === undefined;
  const isFew = shown.rows <= FEW_ROWS && shown.map.values.every((rows) => rows <= CROWDED);
  return isPlain && isFew ? FEW_ROWS : 0;
}

export async function gatherObjects(sky: Sky, colour?: ColourBy): Promise<FoundObjects> {
  const { view, source, frame, viewport, whole, shown } = sky;
  const { id, look } = view;
  const { size, label } = sizeAndLabel(source.fields, look);
  const limit = sky.areas ? 0 : limitOf(sky);
  const find = (scope: Scope, near?: Cone, more: object = {}): Promise<Points> =>
    source.run(
      pointsAnalysis,
      { frame, near, limit: Math.max(1, limit), colour: colour?.expression, size, label, ...more },
      { ...scope, lazy: true },
    );
  const fits = (found?: Points): found is Points =>
    limit > 0 && (found?.count ?? Infinity) <= limit;

  // A table that fits whole is not asked again at each move, and a saved page then has all of it.
  const near = shown.rows <= limit ? undefined : viewport?.near;
  const all =
    !sky.areas && (near || (limit > 0 && shown.rows <= limit))
      ? await find({ id }, near)
      : undefined;
  const subsets = await Promise.all(
    visibleSubsets(source.sheet).map(async ({ name, colour }, place) => {
      const found = limit > 0 ? await find({ id, where: quoteName(name) }, near) : undefined;
      return { label: name, colour, place, found };
    }),
  );
  subsets.sort((a, b) => (b.found?.count ?? 0) - (a.found?.count ?? 0));

  // The smallest subsets are the first to get dots, and a row in several is drawn as the smallest.
  const members = new Map<string, { point: Point; subset: number }>();
  const dotted = new Set<number>();
  for (let subset = subsets.length - 1; subset >= 0; subset--) {
    const { found } = subsets[subset];
    if (!fits(found) || (!fits(all) && members.size + found.count > limit)) break;
    dotted.add(subset);
    for (const point of found.points)
      if (!members.has(keyOf(point))) members.set(keyOf(point), { point, subset });
  }

  const isMagnitude =
    size !== undefined && isMagnitudeValue(size, source.stored, stepsWithSubsets(source.sheet));
  async function chosen(): Promise<[SkyObjects['are'], Points] | undefined> {
    if (fits(all)) return [near ? 'inView' : 'all', all];
    const points = Array.from(members.values(), ({ point }) => point);
    if (points.length > 0) return ['members', { ...(subsets.at(-1)?.found as Points), points }];
    if (limit === 0 || !look.size) return undefined;
    const keep = isMagnitude ? 'lowest' : 'highest';
    return ['largest', await find({ id }, near, { keep, limit: LARGEST })];
  }
  async function objectsOf(are: SkyObjects['are'], found: Points): Promise<SkyObjects> {
    const { points } = found;
    const values = (of: 'colour' | 'size'): Float64Array =>
      Float64Array.from(points, (point) => point[of]);
    const by = look.size ? await resolveNumber(source, look.size) : undefined;
    const subsetOf = (point: Point): number => members.get(keyOf(point))?.subset ?? subsets.length;
    return {
      are,
      ...positionsOf(found),
      chunk: Uint32Array.from(points, (point) => point.chunk),
      row: Uint32Array.from(points, (point) => point.row),
      ...(label !== undefined && { labels: points.map((point) => point.label) }),
      ...(colour && { colour: values('colour') }),
      ...(size !== undefined && { size: { values: values('size'), isMagnitude, by } }),
      ...(subsets.length > 0 && { subset: Uint32Array.from(points, subsetOf) }),
    };
  }
  const drawn = await chosen();
  const hasBackdrop = fits(all) && whole !== shown && whole.rows <= limit;
  const behind = hasBackdrop ? await find({ whole: true }) : undefined;
  return {
    objects: drawn && (await objectsOf(...drawn)),
    backdropObjects: fits(behind) ? positionsOf(behind) : undefined,
    subsets: subsets.map(({ found: _, ...subset }, at) => ({
      ...subset,
      isDotted: dotted.has(at),
    })),
    rowsInView: near && all?.count,
  };
}
