import type { CSSProperties, ReactElement } from 'react';
import {
  type ColumnStats,
  fractionsOf,
  furtherColumns,
  quantileColumn,
  type StatsParams,
} from '../../../engine/analyses/stats';
import { isTime } from '../../../engine/table/field';
import { fieldLabel } from '../../kit/ColumnSelect';
import { type SmallColumn, SmallTable } from '../../kit/SmallTable';
import { formatCount, formatTime, formatValue, useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { inverseVariances } from './aggregates';
import { statsMessages } from './messages';

const SECONDS_PER_DAY = 86_400;
const DIGITS = 6;
/** Of a column of times, these are lengths of time. */
const SPREADS = ['stddev', 'sem', 'mad', 'wmean_error'];
/** What is most often looked for comes first, so that it is in view without scrolling. */
const ORDER = ['mean', 'median', 'wmean', 'wmean_error', 'stddev', 'sem', 'mad'];
const BASIC = ['mean', 'stddev', 'min', 'max'] as const;

type Column = SmallColumn<ColumnStats>;

function valueOf(stats: ColumnStats, key: string): number | bigint | null {
  const basic = BASIC.find((one) => one === key);
  return basic ? stats[basic] : (stats.further[key] ?? null);
}

function RowsOf({ subset }: { subset?: string }): ReactElement {
  const { allRows } = useText(statsMessages);
  const colour = useDoc(({ sheet }) => sheet.subsets.find(({ name }) => name === subset)?.colour);
  return (
    <span className="stats-subset" style={{ '--tone': colour ?? 'var(--muted)' } as CSSProperties}>
      <span className="subset-dot" />
      {subset ?? allRows}
    </span>
  );
}

interface TableProps {
  lines: ColumnStats[];
  params: StatsParams;
  onPick(column: string): void;
}

/** A line for each column, and under it one for each subset that is compared. */
export function StatsTable({ lines: all, params, onPick }: TableProps): ReactElement {
  const words = useText(statsMessages);
  const { titles } = words;
  const [subsets, fields] = [
    useDoc((doc) => doc.sheet.subsets),
    useDoc((doc) => doc.description.fields),
  ];
  // A hidden subset is still a column, but its chip has all that there is to say of it.
  const lines = all.filter(
    ({ field }) => params.select ?? subsets.every(({ name }) => name !== field.name),
  );
  const quantiles = new Map(fractionsOf(params).map((one) => [quantileColumn(one), one]));
  const [weighted] =
    [...inverseVariances(fields)].find(([, weight]) => weight === params.weight) ?? [];
  const measure = (key: string): Column => ({
    title: titles[key as keyof typeof titles] ?? words.quantile(quantiles.get(key) as number),
    numeric: true,
    cell(stats) {
      // The errors of one column say nothing of the mean of another.
      const isForeign = key === 'wmean_error' && weighted && weighted !== stats.field.name;
      const value = isForeign ? null : valueOf(stats, key);
      if (value === null || !isTime(stats.field.type)) return formatValue(value, DIGITS);
      return SPREADS.includes(key)
        ? `${formatValue(Number(value) / SECONDS_PER_DAY, 3)} ${words.days}`
        : formatTime(Number(value));
    },
  });
  const given = [...BASIC, ...furtherColumns(params)];
  const keys = [...ORDER.filter((key) => given.includes(key)), ...quantiles.keys(), 'min', 'max'];
  const isComparison = lines.some(({ subset }) => subset !== undefined);
  const isOfOne = lines.every(({ field }) => field.name === lines[0].field.name) && params.select;
  /** What is said of a column is said on its first line only. */
  const ofColumn = (title: string, cell: Column['cell']): Column => ({
    title,
    cell: (stats, at) => stats.subset === undefined && cell(stats, at),
  });
  const name = ofColumn(titles.column, ({ field }) => (
    <button type="button" title={words.pick(field.name)} onClick={() => onPick(field.name)}>
      {fieldLabel(field)}
    </button>
  ));
  const type = ofColumn(titles.type, ({ field }) => <span className="hint">{field.type}</span>);
  const description = ofColumn(titles.description, ({ field }) => (
    <span title={field.description}>{field.description}</span>
  ));
  const rows: Column = { title: titles.rows, cell: ({ subset }) => <RowsOf subset={subset} /> };
  const columns: Column[] = [
    ...(isOfOne ? [rows] : [name, isComparison ? rows : type]),
    { title: titles.count, numeric: true, cell: ({ count }) => formatCount(count) },
    { title: titles.nulls, numeric: true, cell: ({ nulls }) => formatCount(nulls) },
    ...keys.map(measure),
    ...(!isOfOne && lines.some(({ field }) => field.description) ? [description] : []),
  ];
  return <SmallTable label={words.name} columns={columns} rows={lines} />;
}
