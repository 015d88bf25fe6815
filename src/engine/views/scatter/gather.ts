import { isNarrowed } from '../../recipe/sheet';
import { visibleSubsets } from '../../recipe/subsets';
import { quoteName } from '../../expression/quote';
import { resolveColour, resolveNumber } from '../shared/colour-by';
import type { Gathering } from '../shared/view-kind';
import { gatherAxes, isMagnitudeIn } from './axes';
import type { PlotData, PlotView, Series } from './data';
import { gatherSeries } from './gather-series';
import { outlineOf } from './outline';

const bare = ({ rows, points, cells }: Series): Series => ({ rows, points, cells });

export async function gather(
  view: PlotView,
  { source, size: room }: Gathering<PlotData>,
): Promise<PlotData> {
  const { id, params, look } = view;
  const { sheet } = source;
  const [axes, colour, size] = await Promise.all([
    gatherAxes(source, params, room),
    resolveColour(source, look),
    look.size ? resolveNumber(source, look.size) : undefined,
  ]);
  const { xError, xErrorLow, yError, yErrorLow } = look;
  const details = { size: size?.expression, xError, xErrorLow, yError, yErrorLow };
  const [shown, whole, subsets] = await Promise.all([
    gatherSeries(source, axes, { id }, { ...details, colour }),
    isNarrowed(sheet, id) ? gatherSeries(source, axes, { whole: true }) : undefined,
    Promise.all(
      visibleSubsets(sheet).map(async ({ name, colour: own }) => ({
        ...bare(await gatherSeries(source, axes, { id, where: quoteName(name) }, details)),
        ...{ name, colour: own },
      })),
    ),
  ]);
  return {
    ...axes,
    ...{ shown: bare(shown), leftOut: shown.leftOut, whole: whole && bare(whole), subsets, colour },
    size: size && { ...size, isMagnitude: isMagnitudeIn(source, look.size!) },
    outline: outlineOf(sheet.steps, id, axes),
  };
}
