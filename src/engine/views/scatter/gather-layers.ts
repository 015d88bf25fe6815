/** Other tables on a plot. */
import { analysis } from '../../analyses/scatter-line';
import { hasNumbers } from '../../analyses/shared/numeric';
import { fieldOfValue } from '../../recipe/field-of-value';
import { originName } from '../../recipe/origins';
import type { View } from '../../recipe/recipe';
import { tableIn } from '../../recipe/sheet';
import type { Source } from '../shared/source';
import type { Axes } from './axes';
import type { Layer } from './data';
import { gatherSeries } from './gather-series';
import { layerLook } from './look';

const MAX_LINE_ROWS = 50_000;

export async function gatherLayer(
  { table, look: stored }: NonNullable<View['layers']>[number],
  source: Source,
  axes: Axes,
  usualColour: string,
): Promise<Layer> {
  const look = layerLook.safeParse(stored ?? {}).data ?? layerLook.parse({});
  const { x = axes.x.value, y = axes.y.value, by, where, colour = usualColour } = look;
  const other = source.other(table);
  const spec = tableIn(source.sheet, table);
  const name =
    look.name ?? other?.name ?? spec?.name ?? (spec?.origin ? originName(spec.origin) : table);
  if (!other) return { name, colour, problem: 'closed' };
  const fields = [x, y].map((value) => fieldOfValue(value, other.fields));
  if (!fields.every((field) => field && hasNumbers(field)))
    return { name, colour, problem: 'columns' };
  if (look.mark === 'points') {
    const own = { x: { ...axes.x, value: x }, y: { ...axes.y, value: y } };
    return { name, colour, series: (await gatherSeries(other, own, { where })).series };
  }
  const { isCut, ...line } = await other.run(
    analysis,
    { x, y, by, limit: MAX_LINE_ROWS },
    { where },
  );
  return { name, colour, line, problem: isCut ? 'cut' : undefined };
}
