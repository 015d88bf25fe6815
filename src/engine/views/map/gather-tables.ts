/** The objects of other tables, drawn over a sky. */
import { analysis as pointsAnalysis } from '../../analyses/points';
import { CATEGORY_COLOURS } from '../../figure/palette';
import { tableIn } from '../../recipe/sheet';
import { visibleSubsets } from '../../recipe/subsets';
import { guessedColumns } from './columns';
import type { Extras } from './data';
import { MAX_OBJECTS, positionsOf } from './gather-objects';
import type { Sky } from './sky';

export async function gatherTables({ view, source, frame, viewport }: Sky): Promise<Extras> {
  if (!view.layers?.length) return {};
  const taken = visibleSubsets(source.sheet).map(({ colour }) => colour);
  const free = CATEGORY_COLOURS.filter((colour) => !taken.includes(colour));
  // Categories take their colours from the front.
  if (view.look.colour !== undefined) free.reverse();
  const tables = view.layers.map(async ({ table }, at) => {
    const colour = free[at] ?? CATEGORY_COLOURS[at % CATEGORY_COLOURS.length];
    const other = source.other(table);
    if (!other) {
      const { name, origin } = tableIn(source.sheet, table) ?? {};
      return {
        name: name ?? (origin?.kind === 'files' ? origin.name : undefined) ?? table,
        colour,
      };
    }
    const params = { frame, limit: MAX_OBJECTS, label: guessedColumns(other.fields).label };
    let found = await other.run(pointsAnalysis, params);
    if (found.count > MAX_OBJECTS && viewport)
      found = await other.run(pointsAnalysis, { ...params, near: viewport.near });
    const { count, points } = found;
    if (count > MAX_OBJECTS) return { name: other.name, colour, count };
    const labels = params.label === undefined ? undefined : points.map(({ label }) => label);
    return { name: other.name, colour, count, objects: { ...positionsOf(found), labels } };
  });
  return { tables: await Promise.all(tables) };
}
