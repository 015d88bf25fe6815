import type { Column } from '../../table/column';
import type { ColumnType } from '../../table/field';
import type { Scope } from '../tree';

/** Computes a function over whole columns. `type` is the one that the checker gave the call. */
export type Implementation = (args: Column[], type: ColumnType, scope: Scope) => Column;
