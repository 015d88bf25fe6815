import type { Field } from '../../../table/field';
import type { ColumnStyle, Dialect } from '../dialect';
import { decodeUtf8, MIXED_ENCODING } from '../encoding';
import type { Workspace } from '../scan/workspace';

/** The cells of one wanted column in a batch of scanned rows. */
export interface ColumnSource {
  workspace: Workspace;
  slot: number;
  rows: number;
  field: Field;
  style: ColumnStyle;
  dialect: Dialect;
  notices: Set<string>;
}

export function noteEncoding({ dialect, notices }: ColumnSource, cell: Uint8Array): void {
  if (dialect.encoding !== 'windows-1252' && decodeUtf8(cell) === undefined) {
    notices.add(MIXED_ENCODING);
  }
}
