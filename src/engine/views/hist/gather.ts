import { sum } from 'd3-array';
import type { z } from 'zod';
import type { analysis as hist } from '../../analyses/hist';
import { analysis, type HistogramSeries } from '../../analyses/hist-series';
import { operandOf } from '../../expression/operand';
import { isNarrowed } from '../../recipe/sheet';
import { visibleSubsets } from '../../recipe/subsets';
import { isInteger, isTime } from '../../table/field';
import type { Source } from '../shared/source';
import type { ViewSpec } from '../shared/view-kind';
import type { HistData, HistLook, LeftOut } from './data';
import { offsetExpression } from './origin';
import { binValues, seriesData } from './series';

const rowsIn = ({ series }: HistogramSeries): number => sum(series[0].counts.subarray(0, -1));

function leftOutOf(result: HistogramSeries): LeftOut {
  const { rows, missing, unweighed } = result;
  return { outside: rows - rowsIn(result) - missing - unweighed, missing, unweighed };
}

/** Two bins: of the rows below the range, and of those above it. */
function sidesOf({ axis, field }: HistogramSeries, operand: string): z.input<typeof hist.params> {
  const { origin, min, max } = axis;
  const plain = `${isTime(field.type) ? 'unix' : 'number'}(${operand})`;
  const value = origin === undefined ? plain : `(${offsetExpression(operand, field, origin)})`;
  // The product leaves out an infinity, as the bins do.
  const column = `0 * ${value} + if(${value} < ${min}, 0, if(${value} > ${max}, 1, -1))`;
  return { column, bins: 2, min: 0, max: 2 };
}

/** The bins are those of the whole, so that they stay put under a moving brush. */
export async function gatherHistogram(
  { id, params, look }: ViewSpec<z.input<typeof hist.params>, HistLook>,
  source: Source,
): Promise<HistData> {
  const { sheet, fields } = source;
  const subsets = visibleSubsets(sheet);
  const asked = { ...params, subsets: subsets.map(({ name }) => name) };
  const whole = await source.run(analysis, asked, { whole: true });
  const { field, weightField, axis, edges } = whole;
  const narrowed = isNarrowed(sheet, id);
  const shown = narrowed ? await source.run(analysis, { ...asked, ...axis }, { id }) : whole;
  const { column, log, origin } = axis;
  const brushed =
    origin === undefined ? column : offsetExpression(operandOf(column, fields), field, origin);
  const brush = sheet.steps
    .filter((step) => step.kind === 'range')
    .find((step) => step.from === id && step.column === brushed);
  const leftOut = { shown: leftOutOf(shown), whole: leftOutOf(whole) };
  async function beyond(): Promise<HistData['beyond']> {
    const sides = {
      ...sidesOf(whole, operandOf(column, fields)),
      weight: asked.weight,
      subsets: asked.subsets,
    };
    const all = narrowed
      ? binValues(await source.run(analysis, sides, { whole: true }))
      : undefined;
    return seriesData(await source.run(analysis, sides, { id }), subsets, all);
  }
  const { name, unit, description, type } = field;
  return {
    field: {
      name,
      unit,
      description,
      holds: isTime(type) ? 'times' : isInteger(type) ? 'integers' : 'numbers',
    },
    weight: weightField && { name: weightField.name, unit: weightField.unit },
    ...{ log, origin, edges, brushed, rows: rowsIn(shown) },
    ...seriesData(shown, subsets, narrowed ? binValues(whole) : undefined),
    leftOut,
    ...(look.cumulative && leftOut.whole.outside > 0 && { beyond: await beyond() }),
    brush: brush && [brush.min, brush.max],
  };
}
