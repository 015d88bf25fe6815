import type { Expression } from '../expression/tree';
import type { Frame } from '../sky/frame-names';
import type { Batch } from '../table/batch';
import type { Column } from '../table/column';
import type { SkyPositions } from '../sky/vector';
import type { Numbers } from '../table/reshape';
import type { Store } from '../bytes';
import type { RowBits } from './selection';

/**
 * The rows of one chunk that pass the recipe's filters. A `value` is a column's name or an
 * expression that the pass named in `reads`. Nothing returned from here may be changed.
 */
export interface Rows {
  count: number;
  /** The chunk's index in the table. */
  chunk: number;
  /** The table's row number at the start of the chunk, when the pass reads `rowNumbers`. */
  firstRow: number;
  column(value: string): Column;
  /** NaN for null; times are Unix seconds. */
  numbers(value: string): Float64Array;
  batch(values: readonly string[]): Batch;
  sky(frame: Frame): SkyPositions;
  /** NESTED pixels at `FINE_ORDER`, or `OFF_SKY`. */
  pixels(frame: Frame): Uint32Array;
  /** One number for each row, computed once from the unfiltered value and kept under `name`. */
  cached<T extends Numbers>(value: string, name: string, compute: (numbers: Float64Array) => T): T;
  /** The chunk before filters. A hot loop reads it through `selection` and so avoids a copy. */
  whole: Rows;
  /** The rows of `whole` that these are, or null for all of them. */
  selection: Uint32Array | null;
  /** The same as a bit for each row of `whole`, which is all that counting needs. */
  bits: RowBits | null;
  /** These rows narrowed to the given rows of `whole`. */
  only(selection: Uint32Array): Rows;
  /** How many rows of the chunk are left after each step of the recipe. */
  keptByStep(): number[];
  /** For reading what an earlier stage of the job has saved. */
  store: Store;
}

/** What a pass takes from the table. Only that is decoded. */
export interface Reads {
  values?: readonly string[];
  sky?: boolean;
  rowNumbers?: boolean;
  /** Visit even the chunks that the filters are known to rule out. */
  everyChunk?: boolean;
  /**
   * For a job that needs memory of its own: what is decoded is kept only while the cache is nearly
   * empty, so a small table is read once and a large one streams through.
   */
  streams?: boolean;
}

/** One sweep over a table. `Args` and `Partial` cross threads, so they are plain data. */
export interface Pass<Args, Partial> {
  /** Unique in the project, and shown as the name of the stage. */
  id: string;
  reads(args: Args): Reads;
  /**
   * For large `args` of which each chunk needs only a part. If this gives a function, a chunk gets
   * one task, and gives one partial, for each of the `args` that it lists: at least one.
   */
  byChunk?(args: Args): ((chunk: number) => Args[]) | undefined;
  /** Runs in the worker that owns the chunk. `sofar` is given only where `anyOrder` allows. */
  partial(rows: Rows, args: Args, sofar?: Partial): Partial | Promise<Partial>;
}

export interface Fold<Args, Partial> extends Pass<Args, Partial> {
  /** Joins the partials in chunk order. It may change and return `a`. */
  merge(a: Partial, b: Partial, args: Args): Partial;
  /**
   * True when the result is exactly the same in any order, as for counts. A worker then takes
   * several chunks at a time and hands `partial` the result `sofar` to add to.
   */
  anyOrder?(args: Args): boolean;
}

/** Work that belongs to no chunk, such as one share of a reduction. It runs on any worker. */
export interface Task<Args, Result> {
  id: string;
  run(args: Args, store: Store): Result | Promise<Result>;
}

/** An expression with what tells it from others: its cache key and its stream of random draws. */
export interface Computed {
  key: string;
  stream: string;
  expression: Expression;
}

const defined = new Map<string, unknown>();

/** Makes a pass or a task known by its id, which is all that a worker is told of it. */
function define<T extends { id: string }>(work: T): T {
  defined.set(work.id, work);
  return work;
}

export const definePass: <Args, Partial>(pass: Pass<Args, Partial>) => Pass<Args, Partial> = define;
export const defineFold: <Args, Partial>(fold: Fold<Args, Partial>) => Fold<Args, Partial> = define;
export const defineTask: <Args, Result>(task: Task<Args, Result>) => Task<Args, Result> = define;

export function definedAs<T extends Pass<unknown, unknown> | Task<unknown, unknown>>(
  id: string,
): T {
  if (!defined.has(id)) throw new Error(`No pass or task is defined as "${id}".`);
  return defined.get(id) as T;
}
