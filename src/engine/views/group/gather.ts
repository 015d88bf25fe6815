import { range, sum } from 'd3-array';
import type { z } from 'zod';
import { analysis, type GroupResult } from '../../analyses/group';
import { analysis as histSeries } from '../../analyses/hist-series';
import { operandOf } from '../../expression/operand';
import { quoteText } from '../../expression/quote';
import { isNarrowed, type Sheet } from '../../recipe/sheet';
import { visibleSubsets } from '../../recipe/subsets';
import { takeRows } from '../../table/batch';
import { readableTextsOf, textsOf } from '../../table/cell-text';
import { type Field, isNumeric } from '../../table/field';
import { rowRange } from '../../table/reshape';
import { numbersOf } from '../../table/values';
import { seriesData } from '../hist/series';
import type { Source } from '../shared/source';
import { type BarsData, MAX_BARS, USUAL_BARS } from './data';

type Params = z.input<typeof analysis.params>;
type Key = string | null;

/** Where the count is among the columns that `group` prints, and the column that the bars show. */
export function columnsOf(
  fields: Pick<Field, 'name' | 'type'>[],
  rankBy: unknown,
): { counted: number; shown: number } {
  const counted = fields.findIndex(({ name }) => name === 'count');
  const ranked = fields.findIndex(
    ({ name, type }) => name === String(rankBy).trim() && isNumeric(type),
  );
  return { counted, shown: Math.max(counted, ranked) };
}

function barsOf(
  { table, groups, rows }: GroupResult,
  most: number,
  rankBy: string | undefined,
  textsIn: typeof textsOf,
): BarsData {
  const { fields, columns, rows: bars } = takeRows(table, rowRange(0, Math.min(most, table.rows)));
  const { counted, shown } = columnsOf(fields, rankBy);
  const texts = columns.slice(0, counted).map((column) => textsIn(column));
  const inBars = sum(numbersOf(columns[counted]));
  return {
    by: fields
      .slice(0, counted)
      .map(({ name, unit, description }) => ({ name, unit, description })),
    measure: shown > counted ? { name: fields[shown].name, unit: fields[shown].unit } : undefined,
    keys: range(bars).map((bar) => texts.map((column) => column[bar])),
    values: Float64Array.from(numbersOf(columns[shown])),
    ...{ subsets: [], chosen: [], rows: inBars },
    others: { groups: groups - bars, rows: rows - inBars },
  };
}

/** The largest groups, by the aggregate that ranks them. */
export async function gatherGroups(id: string, params: Params, source: Source): Promise<BarsData> {
  const most = Math.min(MAX_BARS, params.perOuter ? MAX_BARS : (params.top ?? USUAL_BARS));
  const result = await source.run(analysis, params.perOuter ? params : { ...params, top: most }, {
    id,
  });
  return barsOf(result, most, params.rankBy, readableTextsOf);
}

/**
 * A histogram of the index of each row's bar. Workers keep its bins, so that counting the bars
 * under a moving brush costs what a histogram does, and no text is hashed again.
 */
export function barCounting(
  column: string,
  { keys }: BarsData,
  fields: readonly Field[],
): z.input<typeof histSeries.params> {
  const operand = operandOf(column, fields);
  const index = keys.reduceRight<string>((rest, [key], bar) => {
    const test = key === null ? `${operand} is null` : `text(${operand}) = ${quoteText(key)}`;
    return `if(${test}, ${bar}, ${rest})`;
  }, '-1');
  return { column: index, bins: keys.length, min: 0, max: keys.length };
}

export function chosenKeys({ steps }: Pick<Sheet, 'steps'>, id: string): Key[] {
  return steps.flatMap((step) => (step.kind === 'values' && step.from === id ? step.values : []));
}

/** The bars are those of the whole, so that they stay put under a moving brush. */
export async function gatherBarChart(
  id: string,
  { by = [], top = MAX_BARS }: Params,
  source: Source,
): Promise<BarsData> {
  const { sheet, fields } = source;
  const [[column = ''], most] = [by, Math.min(top, MAX_BARS)];
  const result = await source.run(analysis, { by: [column], top: most }, { whole: true });
  const whole = barsOf(result, most, undefined, textsOf);
  const keys = chosenKeys(sheet, id);
  const chosen = whole.keys.flatMap(([key], bar) => (keys.includes(key) ? [bar] : []));
  const [narrowed, subsets] = [isNarrowed(sheet, id), visibleSubsets(sheet)];
  if (whole.keys.length === 0 || (!narrowed && subsets.length === 0)) return { ...whole, chosen };
  const counting = {
    ...barCounting(column, whole, fields),
    subsets: subsets.map(({ name }) => name),
  };
  const shown = await source.run(histSeries, counting, { id });
  const series = seriesData(shown, subsets, narrowed ? whole.values : undefined);
  const rows = sum(series.values);
  return {
    ...whole,
    ...series,
    chosen,
    rows,
    others: { ...whole.others, rows: shown.rows - rows },
  };
}
