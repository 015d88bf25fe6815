import type { Batch } from '../../table/batch';
import { numbersOf } from '../../table/values';
import type { Scope } from '../tree';

/** A batch as a chunk whose position, in any frame, is its columns `ra` and `dec`. */
export function scopeOf({ fields, columns, rows }: Batch, more: Partial<Scope> = {}): Scope {
  const column = (name: string) => columns[fields.findIndex((field) => field.name === name)];
  const sky = () => ({ lonDeg: numbersOf(column('ra')), latDeg: numbersOf(column('dec')) });
  return { rows, firstRow: 0, seed: 1, stream: 'test', column, sky, ...more };
}
