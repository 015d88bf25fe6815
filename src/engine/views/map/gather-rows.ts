/** How a sky shows its own rows beyond the map: as objects if they are few enough, and else in pixels. */
import { range, sum } from 'd3-array';
import { analysis as mapAnalysis } from '../../analyses/map';
import { quoteName } from '../../expression/quote';
import { convertPoint } from '../../sky/frames';
import { pixelAreaDeg2 } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import { type CategoryColour, resolveColour } from '../shared/colour-by';
import type { Extras } from './data';
import { gatherObjects } from './gather-objects';
import { leadersOf } from './leaders';
import type { Sky } from './sky';
import { orderForAreas, orderForRows } from './viewport';

type Region = Pick<Sky['params'], 'nside' | 'near'>;

/** The maps that say which class leads in a pixel. */
const COUNTED = { value: 'count', smooth: undefined };

/** The part of the sky in view at a finer resolution than the map's, if there is more to see there. */
function finerRegion(sky: Sky, rowsInView?: number): Region | undefined {
  const { viewport, areas, frame, view, shown } = sky;
  const { map } = shown;
  if (!viewport || view.params.smooth) return undefined;
  const { near } = viewport;
  const at = (order: number, cone = near): Region | undefined =>
    order > map.order ? { nside: 2 ** order, near: cone } : undefined;
  // Only cells of many sizes can have more detail than their map of the whole sky.
  if (areas?.ordering === 'nuniq') {
    const [lonDeg, latDeg] = convertPoint(near.lonDeg, near.latDeg, frame, areas.frame);
    const order = Math.min(orderForAreas(viewport), Math.log2(view.params.nside ?? Infinity));
    return at(order, { ...near, lonDeg, latDeg });
  }
  if (!rowsInView || view.params.nside !== undefined) return undefined;
  return at(orderForRows(viewport, rowsInView, map.pixels.length * pixelAreaDeg2(map.order)));
}

async function mapWith(
  { source, view, params }: Sky,
  change: Partial<Sky['params']>,
  where?: string,
): Promise<HealpixMap> {
  const options = { id: view.id, where, lazy: true };
  return (await source.run(mapAnalysis, { ...params, ...change }, options)).map;
}

async function categoryMaps(
  sky: Sky,
  colour: CategoryColour,
  region?: Region,
): Promise<HealpixMap[]> {
  const [category, categories] = [colour.expression, colour.categories.length];
  if (sky.areas) {
    const counted = { ...region, ...COUNTED };
    return Promise.all(range(categories).map((at) => mapWith(sky, counted, `${category} = ${at}`)));
  }
  const { analysis } = await import('../../analyses/map-categories');
  const order = Math.log2(region?.nside ?? sky.params.nside);
  const params = { order, frame: sky.frame, near: region?.near, category, categories };
  return sky.source.run(analysis, params, { id: sky.view.id, lazy: true });
}

export async function gatherRows(sky: Sky): Promise<Extras> {
  const { view, source } = sky;
  const colour = await resolveColour(source, view.look);
  const { subsets: found, rowsInView, ...objects } = await gatherObjects(sky, colour);
  // A value that was chosen for the map keeps its pixels.
  const ofPixels = view.params.value === undefined ? colour : undefined;
  const subsets = found.map(({ isDotted, ...subset }) =>
    ofPixels && !isDotted ? { ...subset, isUndrawn: true } : subset,
  );
  const extras = { colour, ...objects, ...(subsets.length > 0 && { subsets }) };
  if (objects.objects?.are === 'all' || objects.objects?.are === 'inView') return extras;

  const region = finerRegion(sky, rowsInView);
  if (ofPixels?.kind === 'number') {
    const value = `mean(${ofPixels.expression})`;
    const { label, unit } = ofPixels;
    const meansIn = async (part?: Region): Promise<HealpixMap> => ({
      ...(await mapWith(sky, { ...part, value })),
      ...{ label: `mean(${label})`, unit },
    });
    return { ...extras, means: await meansIn(), detail: region && (await meansIn(region)) };
  }
  const detail = region && (await mapWith(sky, region));
  if (ofPixels && ofPixels.categories.length > 0) {
    const leaders = leadersOf(await categoryMaps(sky, ofPixels, region), () => 1);
    return { ...extras, detail, tints: { by: 'categories', ...leaders } };
  }
  // The subsets without dots are the first ones, so the places of their maps are their own.
  const maps = await Promise.all(
    found
      .filter(({ isDotted }) => !isDotted)
      .map(({ label }) => mapWith(sky, { ...region, ...COUNTED }, quoteName(label))),
  );
  if (maps.length === 0) return { ...extras, detail };
  // Each counts by its share of its own rows, so that a small subset shows inside a large one.
  const leaders = leadersOf(maps, ({ values }) => 1 / sum(values));
  return { ...extras, detail, tints: { by: 'subsets', ...leaders } };
}
