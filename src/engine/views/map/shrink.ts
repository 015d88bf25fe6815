/** A sky with less in it, for sharing. */
import { max, range, rollups } from 'd3-array';
import { coarsen, type Reduction } from '../../analyses/map/pixel-sums';
import { convertPoint } from '../../sky/frames';
import { nestedPixel } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import type { SkyData } from './data';
import { leadersOf } from './leaders';
import { shortened } from './outlines';

/** As many as the map's read-out shows. */
const LINK_DIGITS = 5;
/** A map of the whole sky that is coarser than this says too little. */
const LEAST_PIXELS = 500;
/** As many as a sky has subsets. */
const MOST_CLASSES = 100;
/** A map with more fits in no link, and is not worth rounding. */
const MOST_PIXELS = 100_000;
/** The numbers of an outline: first as many as show at the size of a screen, and then a sketch. */
const OUTLINE_NUMBERS = [4000, 600];

/** The same map with pixels four times as large. A mean of rows has none: it lacks its weights. */
function halved(map: HealpixMap): HealpixMap | undefined {
  const name = /^\w*/.exec(map.label)?.[0] ?? '';
  const isMeanOfAreas = map.title !== undefined;
  const canMerge = isMeanOfAreas || ['count', 'density', 'sum', 'min', 'max'].includes(name);
  if (map.order === 0 || !canMerge) return undefined;
  const reduction: Reduction = name === 'min' || name === 'max' ? name : 'sum';
  const counts = new Uint32Array(map.pixels.length).fill(1);
  const {
    pixels,
    counts: parts,
    values = new Float64Array(),
  } = coarsen({ ...map, counts }, 1, reduction);
  const isPerArea = name === 'density' || map.isCoverage;
  const scaled = values.map((value, at) => value / (isPerArea ? 4 : isMeanOfAreas ? parts[at] : 1));
  return { ...map, order: map.order - 1, pixels, values: scaled };
}

function rounded(map: HealpixMap): HealpixMap {
  const values = map.values.map((value) =>
    Number.isInteger(value) ? value : Number(value.toPrecision(LINK_DIGITS)),
  );
  return { ...map, values };
}

export function holdsRows({
  objects,
  backdropObjects,
  tables = [],
  panel,
  pairs,
}: SkyData): boolean {
  const layers = [objects, backdropObjects, pairs, ...tables.map((table) => table.objects)];
  return [...layers, ...(panel?.layers.points ?? [])].some((layer) => layer?.lonDeg.length);
}

/** The pixels that hold the objects of each category, or else of each subset. A map of values keeps its own colours. */
function tintsOfObjects({ map, means, objects, subsets = [], colour }: SkyData): SkyData['tints'] {
  if (!objects || means || map.label !== 'count') return undefined;
  const [by, of, { length: classes }] =
    colour?.kind === 'category'
      ? (['categories', objects.colour, colour.categories] as const)
      : (['subsets', objects.subset, subsets] as const);
  if (!of || classes === 0) return undefined;
  const { lonDeg, latDeg, frame } = objects;
  const pixelOf = (at: number): number =>
    nestedPixel(map.order, ...convertPoint(lonDeg[at], latDeg[at], frame, map.frame));
  const maps = range(classes).map((index) => {
    const members = range(lonDeg.length).filter((at) => of[at] === index);
    const counts = rollups(members, ({ length }) => length, pixelOf).sort(([a], [b]) => a - b);
    const [pixels, values] = [0, 1].map((part) => Float64Array.from(counts, (pair) => pair[part]));
    return { ...map, pixels, values };
  });
  return { by, ...leadersOf(maps, () => 1) };
}

export function withoutRows(given: SkyData): SkyData {
  const { objects: _, backdropObjects: __, ...data } = given;
  const { panel, tints = tintsOfObjects(given), subsets, colour } = data;
  return {
    ...data,
    tints,
    // A legend must not name what only the objects showed.
    subsets: tints?.by === 'subsets' ? subsets : undefined,
    colour: tints?.by === 'categories' || data.means ? colour : undefined,
    tables: undefined,
    pairs: undefined,
    panel: panel && { ...panel, layers: { ...panel.layers, points: undefined } },
  };
}

/** In each larger pixel, the subset or the category that led with the most rows in its parts. */
function halvedTints({ by, map, of }: NonNullable<SkyData['tints']>): SkyData['tints'] {
  const maps = range(Math.min(max(of) ?? 0, MOST_CLASSES) + 1).map((index) => {
    const isOwn = (_: number, at: number): boolean => of[at] === index;
    return halved({ ...map, pixels: map.pixels.filter(isOwn), values: map.values.filter(isOwn) });
  });
  return maps.every((one) => one !== undefined) ? { by, ...leadersOf(maps, () => 1) } : undefined;
}

function coarser(data: SkyData): SkyData | undefined {
  const { backdrop, tints } = data;
  const map = halved(data.map);
  if (!map || (backdrop ?? data.map).pixels.length < 4 * LEAST_PIXELS) return undefined;
  const halves = {
    map,
    backdrop: backdrop && halved(backdrop),
    tints: tints && halvedTints(tints),
  };
  return withoutRows({ ...data, ...halves, detail: undefined, means: undefined });
}

function* forms(given: SkyData): Generator<SkyData> {
  let data = given;
  yield data;
  for (const most of OUTLINE_NUMBERS) {
    if (data.outlines?.some(({ outlines }) => outlines.some(({ lines }) => lines.length > most)))
      yield (data = { ...data, outlines: shortened(data.outlines, most) });
  }
  if (data.pairs) yield { ...withoutRows(data), pairs: data.pairs, detail: undefined };
  if (holdsRows(data) || data.detail) yield { ...withoutRows(data), detail: undefined };
  const bare = { ...withoutRows(data), panel: undefined, detail: undefined };
  if (data.panel || data.means) yield withoutRows({ ...bare, means: undefined });
  for (let next = coarser(bare); next; next = coarser(next)) yield next;
}

/** First outlines lose detail, then the objects go, then the other layers, and then the pixels grow. */
export function* forLink(data: SkyData): Generator<SkyData> {
  const brief = (map?: HealpixMap): HealpixMap | undefined =>
    map && map.pixels.length <= MOST_PIXELS ? rounded(map) : map;
  // Whoever opens the link has the constellations.
  for (const form of forms({ ...data, constellations: undefined })) {
    const [map, backdrop, means, detail] = [form.map, form.backdrop, form.means, form.detail].map(
      brief,
    );
    yield { ...form, map: map ?? form.map, backdrop, means, detail };
  }
}
