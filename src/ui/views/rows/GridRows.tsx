import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Page } from '../../../engine/analyses/rows';
import type { Subset } from '../../../engine/recipe/subsets';
import { type Field, isNumeric } from '../../../engine/table/field';
import { formatCount, useText } from '../../kit/text';
import { shownText, tooltipText } from '../../../engine/views/rows/cells';
import { rowMessages } from './messages';

interface GridColumn {
  field: Field;
  index: number;
  leftPx: number;
  widthPx: number;
}

export interface Sorted {
  column: string;
  descending: boolean;
}

interface LineProps {
  columns: GridColumn[];
  /** The column of the keyboard's cell, if that is in this line, and the id to give that cell. */
  active?: { column: number; id: string };
  onPress(column: number, shiftKey: boolean): void;
}

function cellProps(
  { field, index, leftPx, widthPx }: GridColumn,
  { active, onPress }: LineProps,
): object {
  return {
    id: active?.column === index ? active.id : undefined,
    'aria-colindex': index + 2,
    'data-numeric': isNumeric(field.type),
    style: { left: leftPx, width: widthPx },
    onClick: ({ shiftKey }: MouseEvent) => onPress(index, shiftKey),
  };
}

export function HeaderLine({ sort, ...line }: LineProps & { sort: Sorted[] }): ReactElement {
  const words = useText(rowMessages);
  return (
    <div role="row" aria-rowindex={1} className="grid-head">
      <div role="columnheader" aria-colindex={1} className="grid-number">
        #
      </div>
      {line.columns.map((column) => {
        const { name, unit, type, description } = column.field;
        const key = sort.find((one) => one.column === name);
        const order = key?.descending ? 'descending' : 'ascending';
        const about = [name, description, [type, unit].filter(Boolean).join(', '), words.sortHint];
        return (
          <div
            key={name}
            role="columnheader"
            aria-sort={key && order}
            title={about.filter(Boolean).join('\n')}
            {...cellProps(column, line)}
          >
            {key && (key.descending ? <ArrowDown aria-hidden /> : <ArrowUp aria-hidden />)}
            {name} {unit && <small>{unit}</small>}
          </div>
        );
      })}
    </div>
  );
}

interface RowProps extends LineProps {
  row: number;
  topPx: number;
  page: Page;
  marked: number | undefined;
  /** Those that a row is in show as dots before its number. */
  subsets: Subset[];
}

export function RowLine({ row, topPx, page, marked, subsets, ...line }: RowProps): ReactElement {
  const found = page.rows[row - page.offset] as Page['rows'][number] | undefined;
  const cellOf = (column: string): string | null | undefined =>
    found?.cells[page.fields.findIndex(({ name }) => name === column)];
  return (
    <div
      role="row"
      aria-rowindex={row + 2}
      aria-selected={found !== undefined && found.place === marked}
      style={{ top: topPx }}
    >
      <div role="rowheader" aria-colindex={1} className="grid-number">
        {subsets.map(
          ({ name, colour }) =>
            cellOf(name) === 'true' && (
              <span
                key={name}
                className="grid-subset"
                role="img"
                aria-label={name}
                title={name}
                style={{ background: colour }}
              />
            ),
        )}
        {formatCount(row + 1)}
      </div>
      {line.columns.map((column) => {
        const { field } = column;
        const text = cellOf(field.name);
        return (
          <div
            key={field.name}
            role="gridcell"
            data-waiting={text === undefined || undefined}
            title={text ? tooltipText(field, text) : undefined}
            {...cellProps(column, line)}
          >
            {text && shownText(field, text)}
          </div>
        );
      })}
    </div>
  );
}
