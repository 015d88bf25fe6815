import { sum } from 'd3-array';
import type { z } from 'zod';
import type { analysis as hist } from '../../analyses/hist';
import { analysis, type HistogramSeries } from '../../analyses/hist-series';
import { operandOf } from '../../expression/operand';
import { isNarrowed } from '../../recipe/sheet';
import { visibleSubsets } from '../../recipe/subsets';
import { isInteger, isTime } from '../../table/field';
import type { Source } from '../shared/source';
import type { HistData, LeftOut } from './data';
import { offsetExpression } from './origin';
import { binValues, seriesData } from './series';

const rowsIn = ({ series }: HistogramSeries): number => sum(series[0].counts.subarray(0, -1));

function leftOutOf(result: HistogramSeries): LeftOut {
  const { rows, missing, unweighed } = result;
  return { outside: rows - rowsIn(result) - missing - unweighed, missing, unweighed };
}

/** The bins are those of the whole, so that they stay put under a moving brush. */
export async function gatherHistogram(
  id: string,
  params: z.input<typeof hist.params>,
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
    leftOut: { shown: leftOutOf(shown), whole: leftOutOf(whole) },
    brush: brush && [brush.min, brush.max],
  };
}
