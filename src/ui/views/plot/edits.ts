/** The changes to a plot that first look at the table, to find limits in which its rows can be read. */
import type { Profile } from '../../../engine/analyses/profile';
import type { View } from '../../../engine/recipe/recipe';
import { freshViewId, type Sheet, viewIn, withView } from '../../../engine/recipe/sheet';
import type { Step } from '../../../engine/recipe/steps';
import { findField } from '../../../engine/table/names';
import type { AxisName } from '../../../engine/views/scatter/axes';
import { firstPlotAxis } from '../../../engine/views/shared/first-axis';
import { attempt, type Doc } from '../../workspace/state/store';
import { onTop, plan, profilesOf } from '../charts/specs';
import { revealTile, withTile } from '../frame/with-tile';
import { withAxis } from './sheet-changes';

export type PlotValues = Record<AxisName, string>;

function axisParams(name: AxisName, profile: Profile): View['params'] {
  const { min, max, log } = firstPlotAxis(profile);
  return {
    [name]: profile.field.name,
    [`${name}Min`]: min,
    [`${name}Max`]: max,
    [`${name}Log`]: log,
  };
}

interface Naming {
  name: string;
  unit: string;
}

/** The step that makes a column of an expression: one that is there, or one with a free name. */
function columnOf(
  { sheet, description }: Doc,
  expression: string,
  { name, unit }: Naming,
): Extract<Step, { kind: 'derive' }> {
  const isFree = (one: string): boolean => !findField(description.fields, one);
  const known = sheet.steps
    .filter((step) => step.kind === 'derive')
    .find((step) => step.expression === expression && !isFree(step.name));
  let free = name;
  for (let number = 2; !isFree(free); number++) free = `${name}_${number}`;
  return known ?? { kind: 'derive', name: free, expression, unit };
}

/** Adds a plot as a tile. The expression of an axis that has a name in `as` is first made a column. */
export function addPlot(values: PlotValues, as: Partial<Record<AxisName, Naming>> = {}): void {
  void attempt(async () => {
    let id = '';
    await plan(async (doc) => {
      const [across, up] = await profilesOf(doc, [values.x, values.y]);
      const [x, y] = (['x', 'y'] as const).map(
        (axis) => as[axis] && columnOf(doc, values[axis], as[axis]),
      );
      const params = {
        ...axisParams('x', across),
        ...axisParams('y', up),
        ...(x && { x: x.name }),
        ...(y && { y: y.name }),
      };
      return (sheet) => {
        id = freshViewId(sheet, 'scatter');
        const added = [x, y].flatMap((step) => (step && !sheet.steps.includes(step) ? step : []));
        const steps = added.length > 0 ? [...sheet.steps, ...added] : sheet.steps;
        return withTile({ ...onTop(sheet, { kind: 'scatter', params }), steps }, id);
      };
    });
    revealTile(id);
  });
}

export function changeAxis(id: string, name: AxisName, value: string): void {
  void attempt(() =>
    plan(async (doc) => {
      const [profile] = await profilesOf(doc, [value]);
      const params = axisParams(name, profile);
      return (sheet) => withAxis(sheet, id, name, params, doc.description.fields);
    }),
  );
}

/** Goes back to the limits that a new plot would have, on the scales that this one has now. */
export function resetLimits(id: string, { x, y }: PlotValues): void {
  void attempt(() =>
    plan(async (doc) => {
      const [across, up] = doc.stored ? [] : (await profilesOf(doc, [x, y])).map(firstPlotAxis);
      return (sheet): Sheet => {
        const view = viewIn(sheet, id);
        if (view?.params.x !== x || view.params.y !== y) return sheet;
        const { min: xMin, max: xMax } = (!view.params.xLog && across) || {};
        const { min: yMin, max: yMax } = (!view.params.yLog && up) || {};
        return withView(sheet, { ...view, params: { ...view.params, xMin, xMax, yMin, yMax } });
      };
    }),
  );
}
