import type { ReactElement } from 'react';
import type { GroupResult } from '../../../engine/analyses/group';
import { takeRows } from '../../../engine/table/batch';
import { readableTextsOf, textsOf } from '../../../engine/table/cell-text';
import type { Column } from '../../../engine/table/column';
import { type Field, isFloat, isNumeric } from '../../../engine/table/field';
import { rowRange } from '../../../engine/table/reshape';
import { cellsOf, numbersOf } from '../../../engine/table/values';
import { BarList } from '../../kit/BarList';
import { fieldLabel } from '../../kit/ColumnSelect';
import { Empty, Figures, More } from '../../kit/layout';
import { SmallTable } from '../../kit/SmallTable';
import { formatCount, formatValue, useText } from '../../kit/text';
import { groupMessages } from './messages';

export const LISTED_GROUPS = 200;
const BARS = 15;

function measureTexts(column: Column, { name, type }: Field): string[] {
  if (name === 'count') return cellsOf(column).map((count) => formatCount(count as bigint));
  if (isFloat(type)) return Array.from(numbersOf(column), (value) => formatValue(value));
  return textsOf(column).map((text) => text ?? formatValue(null));
}

/** The largest groups as bars, and more of them as a table. */
export function GroupView({
  result,
  rankBy,
}: {
  result: GroupResult;
  rankBy?: string;
}): ReactElement {
  const words = useText(groupMessages);
  if (result.groups === 0) return <Empty>{words.empty}</Empty>;
  const { fields, columns, rows } = takeRows(
    result.table,
    rowRange(0, Math.min(LISTED_GROUPS, result.table.rows)),
  );
  const keys = fields.findIndex(({ name }) => name === 'count');
  const texts = columns.map((column, i) =>
    i < keys
      ? readableTextsOf(column).map((text) => text ?? words.missing)
      : measureTexts(column, fields[i]),
  );
  const shown = Math.max(
    keys,
    fields.findIndex(({ name, type }) => name === rankBy && isNumeric(type)),
  );
  const bars = Array.from(numbersOf(columns[shown]).subarray(0, BARS), (value, row) => ({
    label:
      keys > 0
        ? texts
            .slice(0, keys)
            .map((column) => column[row])
            .join(' · ')
        : words.allRows,
    value,
    text: texts[shown][row],
  }));
  const tableColumns = fields.map((field, i) => ({
    title: fieldLabel(field),
    numeric: i >= keys,
    cell: (row: number) => texts[i][row],
  }));
  return (
    <>
      <Figures
        figures={[
          { label: words.groups, value: formatCount(result.groups) },
          { label: words.rows, value: formatCount(result.rows) },
        ]}
      />
      <p className="field-label">{shown === keys ? words.rowCount : fieldLabel(fields[shown])}</p>
      <BarList label={words.chart(fields[shown].name)} bars={bars} />
      <More title={words.table}>
        <SmallTable
          label={words.table}
          columns={tableColumns}
          rows={[...rowRange(0, rows)]}
          maxHeightRem={22}
        />
        {rows === LISTED_GROUPS && result.groups > rows && (
          <p className="hint">{words.first(formatCount(rows))}</p>
        )}
      </More>
    </>
  );
}
