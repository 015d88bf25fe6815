import type { ReactElement } from 'react';
import {
  analysis,
  type ColumnStats,
  fractionsOf,
  furtherColumns,
  quantileColumn,
} from '../../../engine/analyses/stats';
import { isTime } from '../../../engine/table/field';
import { fieldLabel } from '../../kit/ColumnSelect';
import { Checkbox } from '../../kit/inputs';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { type SmallColumn, SmallTable } from '../../kit/SmallTable';
import { formatCount, formatTime, formatValue, useText } from '../../kit/text';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { inverseVariances } from './aggregates';
import './stats.css';
import { statsMessages } from './messages';
import { StatsOptions } from './StatsOptions';

const SECONDS_PER_DAY = 86_400;
const DIGITS = 6;
/** Of a column of times, these are lengths of time. */
const SPREADS = ['stddev', 'sem', 'mad', 'wmean_error'];

export default function StatsPanel(): ReactElement {
  const words = useText(statsMessages);
  const { name, titles, days } = words;
  const [params, setParams] = useParams('stats', analysis, {});
  const state = useAnalysis(analysis, params, { lazy: true });
  const further = furtherColumns(params);
  const titleOf: Record<string, string> = {
    ...titles,
    ...Object.fromEntries(
      fractionsOf(params).map((one) => [quantileColumn(one), words.quantile(one)]),
    ),
  };
  const measure = (
    key: string,
    valueOf: (stats: ColumnStats) => number | bigint | null,
  ): SmallColumn<ColumnStats> => ({
    title: titleOf[key],
    numeric: true,
    cell(stats) {
      const value = valueOf(stats);
      if (value === null || !isTime(stats.field.type)) return formatValue(value, DIGITS);
      return SPREADS.includes(key)
        ? `${formatValue(Number(value) / SECONDS_PER_DAY, 3)} ${days}`
        : formatTime(Number(value));
    },
  });
  const basic = (key: 'mean' | 'stddev' | 'min' | 'max'): SmallColumn<ColumnStats> =>
    measure(key, (stats) => stats[key]);
  const variances = inverseVariances(state.result?.map(({ field }) => field) ?? []);
  const [weighted] = [...variances].find(([, weight]) => weight === params.weight) ?? [];
  // The errors of one column say nothing of the mean of another.
  const furtherValue = (key: string, { field, further: values }: ColumnStats): number | null =>
    key === 'wmean_error' && weighted && weighted !== field.name ? null : (values[key] ?? null);
  const described = state.result?.some(({ field }) => field.description);
  const columns: SmallColumn<ColumnStats>[] = [
    { title: titles.column, cell: ({ field }) => fieldLabel(field) },
    { title: titles.type, cell: ({ field }) => <span className="hint">{field.type}</span> },
    { title: titles.count, numeric: true, cell: ({ count }) => formatCount(count) },
    { title: titles.nulls, numeric: true, cell: ({ nulls }) => formatCount(nulls) },
    ...(['mean', 'stddev'] as const).map(basic),
    ...further.map((key) => measure(key, (stats) => furtherValue(key, stats))),
    ...(['min', 'max'] as const).map(basic),
    ...(described
      ? [
          {
            title: titles.description,
            cell: ({ field }: ColumnStats) => (
              <span title={field.description}>{field.description}</span>
            ),
          },
        ]
      : []),
  ];
  return (
    <>
      <div className="drawer-actions">
        <Checkbox
          label={words.extended}
          value={further.length > 0}
          onChange={(on) =>
            setParams({ extended: on || undefined, quantiles: undefined, weight: undefined })
          }
        />
        <SaveMenu analysis={analysis} params={params} />
      </div>
      {further.length > 0 && <StatsOptions params={params} onChange={setParams} />}
      <div className="stats">
        <Outcome state={state}>
          {(rows) => <SmallTable label={name} columns={columns} rows={rows} />}
        </Outcome>
      </div>
    </>
  );
}
