import type { z } from 'zod';
import type { Constellation } from '../../figure/layers';
import type { Analysis } from '../../job/job';
import type { Scope, Sheet } from '../../recipe/sheet';
import type { Field } from '../../table/field';
import type { Position } from '../../table/position';

export interface RunOptions<Result = unknown> extends Scope {
  /** For an analysis of two tables: the id of the second, which is the `with` of its view. */
  with?: string;
  /** Run during the first pass over the file, ahead of all else. */
  first?: boolean;
  /** Run when nothing more urgent is waiting. */
  lazy?: boolean;
  /** Gets results for the rows so far. */
  onPreview?(result: Result): void;
}

/** A table as a view sees it, on the page and on the command line alike. */
export interface Source {
  sheet: Sheet;
  name: string;
  /** The columns of the files. */
  stored: readonly Field[];
  /** The columns after the steps, with one for each subset. */
  fields: readonly Field[];
  position: Position | null;
  /** The page remembers recent results, so asking again costs nothing and gives the same object. */
  run<Schema extends z.ZodObject, Result>(
    analysis: Analysis<Schema, Result>,
    params: z.input<Schema>,
    options?: RunOptions<Result>,
  ): Promise<Result>;
  /** Another table of the recipe, if it is open. */
  other(id: string): Source | undefined;
  constellations(): Promise<Constellation[]>;
}
