/** Finds and rewrites the places in a sheet that use a column or a subset. */
import { aggregateText, parseAggregate } from '../../../engine/analyses/shared/aggregate';
import { InputError } from '../../../engine/errors';
import { withNamesReplaced } from '../../../engine/expression/names';
import { quoteName } from '../../../engine/expression/quote';
import type { Look } from '../../../engine/recipe/layout';
import type { View } from '../../../engine/recipe/recipe';
import type { Sheet } from '../../../engine/recipe/sheet';
import type { Step } from '../../../engine/recipe/steps';
import type { Subset } from '../../../engine/recipe/subsets';
import type { Field } from '../../../engine/table/field';
import { findField } from '../../../engine/table/names';
import { same } from '../state/same';

/** The members of params and looks, at any depth, that hold a column's name or an expression. */
export const VALUE_MEMBERS = new Set([
  ...['x', 'y', 'column', 'by', 'select', 'weight', 'compare', 'where'],
  ...['labelWhere', 'labelBy', 'trendWhere', 'xError', 'xErrorLow', 'yError', 'yErrorLow'],
  ...['colour', 'size', 'label', 'from', 'to', 'time', 'sum', 'name', 'radius', 'flux'],
]);
/** Those that hold such a value inside an aggregate, as in `mean(z)`, or a sort key, as in `-z`. */
export const WRAPPED_MEMBERS = new Set(['value', 'agg', 'rankBy', 'sort']);

/** A column, and what takes its place: another name, or an expression. */
export type Swap = {
  /** All that a name may stand for. */
  fields: readonly Field[];
  column: string;
} & ({ name: string } | { expression: string });

const isIt = (name: string, { fields, column }: Swap): boolean =>
  findField(fields, name)?.name === column;

function swapInExpression(expression: string, swap: Swap): string {
  const text = 'name' in swap ? quoteName(swap.name) : swap.expression;
  return withNamesReplaced(expression, (name) => (isIt(name, swap) ? text : undefined));
}

function swapInValue(value: string, swap: Swap): string {
  if (isIt(value, swap)) return 'name' in swap ? swap.name : swap.expression;
  return findField(swap.fields, value) ? value : swapInExpression(value, swap);
}

function swapInAggregate(text: string, swap: Swap): string {
  try {
    const parts = parseAggregate(text, [text.split('(')[0].trim().toLowerCase()]);
    const value = swapInValue(parts.value, swap);
    const weight = parts.weight && swapInValue(parts.weight, swap);
    const isSame = value === parts.value && weight === parts.weight;
    return isSame ? text : aggregateText({ ...parts, value, weight });
  } catch (error) {
    // Such as `count`, which has no column.
    if (error instanceof InputError) return text;
    throw error;
  }
}

function swapInSortKey(key: string, swap: Swap): string {
  if (findField(swap.fields, key)) return swapInValue(key, swap);
  const [, sign, value, direction = ''] = /^(-?)(.*?)([\s:]+(?:asc|desc))?$/is.exec(
    key,
  ) as string[];
  return sign + swapInValue(value, swap) + direction;
}

function swapInMember(member: string, value: unknown, swap: Swap): unknown {
  if (Array.isArray(value)) return value.map((item) => swapInMember(member, item, swap));
  if (typeof value === 'object' && value !== null) {
    if (member !== 'legendNames') return swapInMembers(value, swap);
    const renamed = (key: string): string =>
      key === swap.column && 'name' in swap ? swap.name : key;
    return Object.fromEntries(Object.entries(value).map(([key, text]) => [renamed(key), text]));
  }
  if (typeof value !== 'string') return value;
  if (VALUE_MEMBERS.has(member)) return swapInValue(value, swap);
  if (!WRAPPED_MEMBERS.has(member)) return value;
  return member === 'sort' ? swapInSortKey(value, swap) : swapInAggregate(value, swap);
}

function swapInMembers<Members extends object>(members: Members, swap: Swap): Members {
  return Object.fromEntries(
    Object.entries(members).map(([member, value]) => [member, swapInMember(member, value, swap)]),
  ) as Members;
}

function swapInParams({ kind, params }: View, swap: Swap): View['params'] {
  const swapped = swapInMembers(params, swap);
  // A partition is `by` a rule, such as `sky`.
  return kind === 'partition' && 'by' in params ? { ...swapped, by: params.by } : swapped;
}

function swapInStep(step: Step, swap: Swap): Step {
  if ('expression' in step) return { ...step, expression: swapInExpression(step.expression, swap) };
  if ('column' in step) return { ...step, column: swapInValue(step.column, swap) };
  if (step.kind === 'inside')
    return { ...step, x: swapInValue(step.x, swap), y: swapInValue(step.y, swap) };
  if (step.kind !== 'select') return step;
  const kept = step.columns.filter((name) => 'name' in swap || !isIt(name, swap));
  return { ...step, columns: kept.map((name) => swapInValue(name, swap)) };
}

export function swapInSubsets(subsets: readonly Subset[], swap: Swap): Subset[] {
  return subsets.map((one) => ({ ...one, expression: swapInExpression(one.expression, swap) }));
}

/** The view with the swap made in the layers that draw the table `id`. */
function swapInLayers(view: View, id: string, swap: Swap): View {
  const layers = view.layers?.map((layer) => {
    if (layer.table !== id || !layer.look) return layer;
    // A layer's `name` is its text in the legend.
    const { name: _, ...values } = layer.look;
    return { ...layer, look: { ...layer.look, ...swapInMembers(values, swap) } };
  });
  return layers ? { ...view, layers } : view;
}

function swapInView(view: View, id: string, swap: Swap): View {
  const look = view.look && { look: swapInMembers(view.look, swap) };
  return swapInLayers({ ...view, params: swapInParams(view, swap), ...look }, id, swap);
}

function swapInLayout(layout: Sheet['layout'], swap: Swap): Sheet['layout'] {
  const panels = Object.entries(layout.panels).map(([id, look]) => [id, swapInMembers(look, swap)]);
  return { ...layout, panels: Object.fromEntries(panels) };
}

/** Pages that bring their own subsets are about those, so only a lesson without this one changes. */
function swapInLesson({ lesson, id }: Sheet, swap: Swap): Sheet['lesson'] {
  if (lesson?.some(({ subsets }) => subsets?.some(({ name }) => name === swap.column)))
    return lesson;
  return lesson?.map((page) => ({
    ...page,
    ...(page.steps && { steps: page.steps.map((step) => swapInStep(step, swap)) }),
    ...(page.views && { views: page.views.map((view) => swapInView(view, id, swap)) }),
    ...(page.layout && { layout: swapInLayout(page.layout, swap) }),
  }));
}

/** The sheet with the swap made wherever the column is used. Titles and other texts stay. */
export function swapInSheet(sheet: Sheet, swap: Swap): Sheet {
  const { id, steps, subsets, views, layout, others } = sheet;
  return {
    ...sheet,
    steps: steps.map((step) => swapInStep(step, swap)),
    subsets: swapInSubsets(subsets, swap),
    views: views.map((view) => swapInView(view, id, swap)),
    layout: swapInLayout(layout, swap),
    others: others.map((other) => ({
      ...other,
      views: other.views.map((view) => swapInLayers(view, id, swap)),
    })),
    lesson: swapInLesson(sheet, swap),
  };
}

/** A swap that changes whatever uses the column. */
const probe = (fields: readonly Field[], column: string): Swap => ({
  fields,
  column,
  expression: `(${quoteName(column)})`,
});

export function paramsUse(view: View, fields: readonly Field[], column: string): boolean {
  return !same(view.params, swapInParams(view, probe(fields, column)));
}

/** The look without the members that use the column. */
export function lookWithout(look: Look, fields: readonly Field[], column: string): Look {
  const swapped = swapInMembers(look, probe(fields, column));
  return Object.fromEntries(Object.entries(look).filter(([key]) => same(look[key], swapped[key])));
}

/** The steps, subsets and views of the sheet that use the column. */
export function usesOf(
  sheet: Sheet,
  fields: readonly Field[],
  column: string,
): Pick<Sheet, 'steps' | 'subsets' | 'views'> {
  const swapped = swapInSheet(sheet, probe(fields, column));
  return {
    steps: sheet.steps.filter((step, at) => !same(step, swapped.steps[at])),
    subsets: sheet.subsets.filter((subset, at) => !same(subset, swapped.subsets[at])),
    views: sheet.views.filter((view, at) => !same(view, swapped.views[at])),
  };
}
