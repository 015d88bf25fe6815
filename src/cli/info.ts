import type { TableInfo } from '../engine/analyses/info';
import type { Finished } from '../workers/engine';
import type { Table } from '../workers/table';
import { noticeText } from './reporter';

export function infoJson({ layout }: Table, { result, notices }: Finished<TableInfo>): string {
  const info = {
    format: layout.format,
    rows: result.rows,
    columns: result.fields.map(({ name, type, unit = null, sky: _, ...rest }) => ({
      name,
      type,
      unit,
      ...rest,
    })),
    position: result.position,
    tables: layout.tables,
    notices: notices.map(noticeText),
  };
  return `${JSON.stringify(info, null, 2)}\n`;
}
