/** The objects of other tables, drawn over a sky. */
import { analysis as pointsAnalysis } from '../../analyses/points';
import { CATEGORY_COLOURS } from '../../figure/palette';
import { tableIn } from '../../recipe/sheet';
import { visibleSubsets } from '../../recipe/subsets';
import { areasOf } from '../../table/areas';
import { guessedColumns } from './columns';
import type { Extras } from './data';
import { MAX_OBJECTS, positionsOf } from './gather-objects';
import type { Sky } from './sky';

/** Orange, pink and amber come first: blues and greens are lost in a map's usual colours. */
const LAYER_COLOURS = [
  ...new Set([0, 3, 4].map((at) => CATEGORY_COLOURS[at]).concat(CATEGORY_COLOURS)),
];

/** The colour of the layer at this place: one that no subset has. */
export function layerColour({ view, source }: Sky, at: number): string {
  const taken = visibleSubsets(source.sheet).map(({ colour }) => colour);
  const free = LAYER_COLOURS.filter((colour) => !taken.includes(colour));
  // Categories take their colours from the front.
  if (view.look.colour !== undefined) free.reverse();
  return free[at] ?? CATEGORY_COLOURS[at % CATEGORY_COLOURS.length];
}

export async function gatherTables(sky: Sky): Promise<Extras> {
  const { view, source, frame, viewport } = sky;
  if (!view.layers?.length) return {};
  const tables = view.layers.map(async ({ table }, at) => {
    const colour = layerColour(sky, at);
    const other = source.other(table);
    if (!other) {
      const { name, origin } = tableIn(source.sheet, table) ?? {};
      return {
        name: name ?? (origin?.kind === 'files' ? origin.name : undefined) ?? table,
        colour,
      };
    }
    // A map is outlined instead.
    if (areasOf(other.fields, other.position)) return [];
    const params = { frame, limit: MAX_OBJECTS, label: guessedColumns(other.fields).label };
    let found = await other.run(pointsAnalysis, params);
    if (found.count > MAX_OBJECTS && viewport)
      found = await other.run(pointsAnalysis, { ...params, near: viewport.near });
    const { count, points } = found;
    if (count > MAX_OBJECTS) return { name: other.name, colour, count };
    const labels = params.label === undefined ? undefined : points.map(({ label }) => label);
    return { name: other.name, colour, count, objects: { ...positionsOf(found), labels } };
  });
  return { tables: (await Promise.all(tables)).flat() };
}
