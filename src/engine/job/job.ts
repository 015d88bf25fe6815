import type { z } from 'zod';
import type { Store, Stream } from '../bytes';
import type { TableFormat } from '../formats/writers';
import type { TableLayout } from '../intake/layout';
import type { Notice } from '../notice';
import type { PositionNote } from '../position/explain';
import type { Areas } from '../table/areas';
import type { Batch } from '../table/batch';
import type { Field } from '../table/field';
import type { Position } from '../table/position';
import type { Fold, Pass, Reads, Task } from './pass';

export interface ScanOptions {
  /** Visit only these chunks, given in ascending order. */
  chunks?: readonly number[];
  /** How many chunks may be under way at once. Give 1 when the scan is likely to stop early. */
  ahead?: number;
}

export interface OutputFile {
  /** Relative, with `/` between folders. */
  path: string;
  parts: AsyncIterable<Uint8Array>;
}

/** A table, prepared by a recipe, as an analysis sees it. */
export interface Job<Result = unknown> {
  name: string;
  /** The columns after the recipe's steps. */
  fields: Field[];
  /** Where subsets have added steps: how many steps are done after each of the recipe's own. */
  doneAfter?: number[];
  position: Position | null;
  /** How the position was found, when that was not plain. */
  positionNote?: PositionNote;
  /** Set when the rows are areas: the pixels of a HEALPix map, or the cells of a MOC. */
  healpix: Areas | undefined;
  /** The galactic latitude within which a step masks the plane; 0 if none does. */
  maskedPlaneDeg: number;
  /** How the table was read, such as whether it had a header. */
  detected: TableLayout['detected'];
  /** The field of a column's name or an expression. An unknown one is an `InputError`. */
  field(value: string): Field;
  /** The same rows with two more columns, of ICRS degrees, that are then their position. */
  withIcrsColumns(lon: string, lat: string): Job;
  /** Only the rows for which this expression is true. */
  where(condition: string): Job;
  /** The partial of each chunk, in order. Few are in memory at once. */
  scan<Args, Partial>(
    pass: Pass<Args, Partial>,
    args: Args,
    options?: ScanOptions,
  ): AsyncIterable<Partial>;
  /** All partials merged. A table with no rows still gives one, from an empty chunk. */
  fold<Args, Partial>(
    pass: Fold<Args, Partial>,
    args: Args,
    onMerged?: (sofar: Partial) => void,
  ): Promise<Partial>;
  /** Runs a task for each of `args`, as one stage, and gives the results in order. */
  compute<Args, Output>(task: Task<Args, Output>, args: Iterable<Args>): AsyncIterable<Output>;
  /**
   * Makes sure of the types of what is read. A job starts again when a column turns out to need
   * a wider type, so call this before writing anything.
   */
  settle(reads: Reads): Promise<void>;
  /** Remembers a small result for as long as the table and the recipe's steps stay the same. */
  memo<T>(key: string, compute: () => Promise<T>): Promise<T>;
  notice(notice: Notice): void;
  /** Offers a result for the rows so far. `make` is called only when someone will look at it. */
  preview(make: () => Result): void;
  store: Store;
  /** The second table, for an analysis that sets `needsOther`. */
  other?: Job;
  /** The tables after the second, for an analysis that takes any number. */
  further?: Job[];
  /** Where an analysis that sets `writesFolder` puts its files. Without it, it only counts. */
  folder?: (files: AsyncIterable<OutputFile>) => Promise<void>;
}

/** How to write a result. */
export interface Target {
  format: TableFormat | 'moc';
  /** Write CSV text as it is, even where a spreadsheet would run it as a formula. */
  verbatim?: boolean;
  /** It goes to another program, which gets just the columns that it asked for. */
  isPiped?: boolean;
}

/** What each file in `analyses/` exports as `analysis`. */
export interface Analysis<Schema extends z.ZodObject = z.ZodObject, Result = unknown> {
  /** The name of its file and of its command. */
  kind: string;
  /** One line for `--help`. Without it the analysis serves the page only. */
  summary?: string;
  /** A parameter with a description is also a flag of the command. */
  params: Schema;
  /** It works on a second table; with `many`, on any number more. */
  needsOther?: boolean | 'many';
  /** True where these parameters pair a table with itself, so that no second one is needed. */
  isAlone?(params: z.output<Schema>): boolean;
  writesFolder?: boolean;
  /** The most workers to give it, where each needs much memory of its own. */
  maxWorkers?: number;
  /** Read options that it needs for these parameters, such as plain lines for counting words. */
  readAs?(params: z.output<Schema>): { format: 'lines' } | undefined;
  run(job: Job<Result>, params: z.output<Schema>): Promise<Result>;
  /** The result as the table that is printed or saved. */
  tabulate?(result: Result, params: z.output<Schema>): Batch;
  /** Writes the output itself, where `tabulate` will not do: it is too large, or not a table. */
  save?(job: Job<Result>, params: z.output<Schema>, target: Target): Promise<Stream>;
}

export function defineAnalysis<Schema extends z.ZodObject, Result>(
  analysis: Analysis<Schema, Result>,
): Analysis<Schema, Result> {
  return analysis;
}

/** Whether an analysis needs another table, given these parameters. */
export function takesSecondTable<Schema extends z.ZodObject, Result>(
  analysis: Analysis<Schema, Result>,
  params: unknown,
): boolean {
  return Boolean(analysis.needsOther && !analysis.isAlone?.(analysis.params.parse(params)));
}
