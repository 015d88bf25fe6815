import type { ReactElement, ReactNode } from 'react';

export interface SmallColumn<Row> {
  title: string;
  cell(row: Row, index: number): ReactNode;
  numeric?: boolean;
}

interface SmallTableProps<Row> {
  label: string;
  columns: readonly SmallColumn<Row>[];
  /** Up to a few hundred: all are rendered. */
  rows: readonly Row[];
  /** Scroll beyond this height. */
  maxHeightRem?: number;
}

export function SmallTable<Row>({
  label,
  columns,
  rows,
  maxHeightRem,
}: SmallTableProps<Row>): ReactElement {
  return (
    <div
      className="small-table"
      role="region"
      aria-label={label}
      tabIndex={0}
      style={{ maxHeight: maxHeightRem && `${maxHeightRem}rem` }}
    >
      <table>
        <thead>
          <tr>
            {columns.map(({ title, numeric }, index) => (
              <th key={index} scope="col" data-numeric={numeric}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              {columns.map(({ cell, numeric }, index) => (
                <td key={index} data-numeric={numeric}>
                  {cell(row, at)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
