/** What changes in a recipe when a plot gets other axes. */
import type { Look } from '../../../engine/recipe/layout';
import type { View } from '../../../engine/recipe/recipe';
import { lookOf, type Sheet, viewIn, withView } from '../../../engine/recipe/sheet';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import type { Field } from '../../../engine/table/field';
import type { AxisName } from '../../../engine/views/scatter/axes';
import type { PlotLook } from '../../../engine/views/scatter/look';
import { type ErrorColumns, errorColumnsOf } from './error-columns';

/** With no columns, it takes the error bars off. */
export function errorLook(name: AxisName, columns?: ErrorColumns): Partial<PlotLook> {
  const below = columns?.below === columns?.above ? undefined : columns?.below;
  return { [`${name}Error`]: columns?.above, [`${name}ErrorLow`]: below };
}

/**
 * Gives an axis another value, with its limits and scale in `params`. What spoke of the old value
 * goes: the selection, the label, and the columns of errors and of other tables. A chosen flip stays.
 */
export function withAxis(
  sheet: Sheet,
  id: string,
  name: AxisName,
  params: View['params'],
  fields: readonly Field[],
): Sheet {
  const view = viewIn(sheet, id);
  if (!view) return sheet;
  const before = lookOf(sheet, id) ?? {};
  const hasErrors = Boolean(before[`${name}Error`] ?? before[`${name}ErrorLow`]);
  const look = {
    ...before,
    ...errorLook(name, hasErrors ? errorColumnsOf(String(params[name]), fields) : undefined),
    [`${name}Label`]: undefined,
    ...(name === 'y' && !before.yFlipChosen && { yFlip: undefined }),
  } as Look;
  const layers = view.layers?.map(({ table, look: { [name]: _, ...rest } = {} }) => ({
    table,
    look: rest,
  }));
  const steps = sheet.steps.filter((step) => !isFilter(step) || step.from !== id);
  return withView(
    { ...sheet, steps },
    { ...view, params: { ...view.params, ...params }, look, layers },
  );
}

/** `x` becomes `y`, and `xMin` becomes `yMin`. */
function swappedKeys<Members extends object>(members: Members): Members {
  const other = (axis: string): string => (axis === 'x' ? 'y' : 'x');
  return Object.fromEntries(
    Object.entries(members).map(([key, value]) => [key.replace(/^[xy](?![a-z])/, other), value]),
  ) as Members;
}

/** Swaps the axes, and all that belongs to each. The same rows stay selected. */
export function withAxesSwapped(sheet: Sheet, id: string): Sheet {
  const view = viewIn(sheet, id);
  if (!view) return sheet;
  const { yFlipChosen, yFlip, ...rest } = lookOf(sheet, id) ?? {};
  const look = {
    ...swappedKeys({ ...rest, ...(yFlipChosen && { yFlip }) }),
    ...('xFlip' in rest && { yFlipChosen: true }),
  };
  const layers = view.layers?.map((layer) => ({ ...layer, look: swappedKeys(layer.look ?? {}) }));
  const steps = sheet.steps.map((step): Step =>
    step.kind === 'inside' && step.from === id
      ? { ...swappedKeys(step), vertices: step.vertices.map(([x, y]) => [y, x]) }
      : step,
  );
  return withView({ ...sheet, steps }, { ...view, params: swappedKeys(view.params), look, layers });
}
