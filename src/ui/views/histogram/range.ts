/** Changes to the range that a histogram bins. Each is one change to the sheet, and so one step to undo. */
import type { z } from 'zod';
import type { analysis } from '../../../engine/analyses/hist';
import type { HistogramAxis } from '../../../engine/analyses/hist/tally';
import type { View } from '../../../engine/recipe/recipe';
import { type Sheet, viewIn, withLook, withView } from '../../../engine/recipe/sheet';
import { isFilter } from '../../../engine/recipe/steps';
import type { HistData, HistLook } from '../../../engine/views/hist/data';
import { type AxisChoice, FULL_RANGE, isLimited } from '../charts/axis-choice';

export type HistParams = z.input<typeof analysis.params>;

export interface HistSpec {
  id: string;
  params: HistParams;
  look: HistLook;
}

function withRange(
  sheet: Sheet,
  id: string,
  change: Partial<HistParams>,
  unzoomed?: HistLook['unzoomed'],
): Sheet {
  const view = viewIn(sheet, id) as View;
  const changed = withView(sheet, { ...view, params: { ...view.params, ...change } });
  return withLook(changed, id, { unzoomed });
}

/** The ends of the choice count from `origin`, which is that of the bins on screen. */
export function withAxis(sheet: Sheet, id: string, choice: AxisChoice, origin?: string): Sheet {
  if (origin === undefined) return withRange(sheet, id, choice);
  if (choice.log) return withRange(sheet, id, { ...FULL_RANGE, log: true, origin: undefined });
  return withRange(sheet, id, { ...choice, origin: isLimited(choice) ? origin : undefined });
}

/** At most so many bins that each hold the same count of integers. */
function integerBins(low: number, high: number, most: number): Partial<HistParams> | undefined {
  const [first, integers] = [Math.ceil(low), Math.floor(high) - Math.ceil(low) + 1];
  if (integers < 1 || Math.max(-low, high) > 2 ** 50) return undefined;
  const width = Math.ceil(integers / most);
  const bins = Math.ceil(integers / width);
  return { bins, min: first - 0.5, max: first - 0.5 + bins * width };
}

/** Bins the brushed range anew. The brush, which would now cover everything, goes. */
export function zoomedIn(sheet: Sheet, { id, params, look }: HistSpec, data: HistData): Sheet {
  const { brush, field, log, origin, values } = data;
  if (!brush) return sheet;
  const isWhole = field.holds === 'integers' && !log;
  const range = (isWhole && integerBins(...brush, values.length)) || {
    min: brush[0],
    max: brush[1],
  };
  const steps = sheet.steps.filter((step) => !isFilter(step) || step.from !== id);
  const { min, max, bins } = params;
  const before = look.unzoomed ?? { min, max, bins, origin: params.origin };
  return withRange({ ...sheet, steps }, id, { ...range, origin }, before);
}

export function zoomedOut(sheet: Sheet, { id, look }: HistSpec): Sheet {
  const { min, max, bins, origin } = look.unzoomed ?? {};
  return withRange(sheet, id, { min, max, bins, origin });
}

/** The bins on screen, with the ends that were found for them. */
export function drawnAxis(column: string, { edges, log, origin }: HistData): HistogramAxis {
  const bins = edges.length - 1;
  return { column, bins, min: edges[0], max: edges[bins], log, origin };
}
