import type { z } from 'zod';
import type { Zeros } from '../analyses/map/zeros';
import type { Analysis, Job } from '../job/job';
import type { Field } from '../table/field';
import type { Code } from './code';
import type { Preparation } from './preparation';

export interface Context {
  /** The sample. It names and checks columns, and is not scanned. */
  job: Job;
  rows: Preparation;
  /** False when a partition only counts. */
  writes: boolean;
}

/** One analysis in the job. */
export interface Translation {
  /** The statements that follow `rows = prepare(job)`. The last gives the `Result`. */
  body: Code[];
  /** Whether they need to know the order of the rows. */
  inOrder?: boolean;
  /** Units and descriptions of the result's columns, which Spark has no place for. */
  labels?: Pick<Field, 'name' | 'unit' | 'description'>[];
  /** For a map in which an empty pixel is 0, which a saved one says of itself. */
  zeros?: Zeros;
  /** Parameters that were left out, and that the result's reader needs. */
  filled?: Record<string, unknown>;
}

export type Translator<Of extends Pick<Analysis, 'params'>> = (
  context: Context,
  params: z.output<Of['params']>,
) => Translation | Promise<Translation>;
