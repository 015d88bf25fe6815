import type { Notice } from '../../../notice';
import type { Field } from '../../../table/field';
import type { AstropyTable } from '../../astropy/columns';
import type { ReadOptions } from '../../read-options';
import type { Border, OpenedFile } from '../../reader';
import type { Head } from '../detect/head';
import type { ColumnStyle, Syntax } from '../dialect';

/** What a file says of a column. The values decide the type where it gives none, or a wrong one. */
export type DeclaredColumn = Partial<Field> &
  Pick<Field, 'name'> &
  Pick<ColumnStyle, 'cell' | 'nullText' | 'angle'>;

/** Where a table is in a text file and what its columns are called: all but its values' types. */
export interface Layout extends Pick<OpenedFile, 'format' | 'tables' | 'system'> {
  /** Holds the first rows. */
  head: Head;
  syntax: Syntax;
  dataStart: Border;
  dataEnd?: number;
  cells: number;
  ragged?: boolean;
  quotesAll?: boolean;
  columns: DeclaredColumn[];
  /** In place of the usual null words. */
  nulls?: string[];
  /** Given when the format leaves no doubt. */
  decimal?: '.';
  /** For ECSV: what its header says of the columns besides their types. */
  astropy?: AstropyTable;
  detected: ReadOptions;
  notices: Notice[];
}

/** Syntax with no quotes, escapes or comments. */
export function bareSyntax({ encoding }: Pick<Head, 'encoding'>, separator: string): Syntax {
  return { separator, quote: '', escape: 'double', comment: '', encoding };
}

/** The type for a Fortran format such as I4, F10.6 or A12. */
export function fortranType(format: string): Field['type'] | undefined {
  if (/^I\d/i.test(format)) return 'int64';
  if (/^[FED]\d/i.test(format)) return 'float64';
  return /^\d*A\d/i.test(format) ? 'text' : undefined;
}
