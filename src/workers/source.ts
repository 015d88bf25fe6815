import type { z } from 'zod';
import { InputError } from '../engine/errors';
import type { Analysis } from '../engine/job/job';
import { preparationOf, type Sheet, sheetAt, tableIn } from '../engine/recipe/sheet';
import type { RunOptions, Source } from '../engine/views/shared/source';
import type { Engine, JobOptions } from './engine';
import type { Subject } from './prepare';
import type { Table } from './table';

/** A table with what its sheet makes of it. */
export interface DescribedTable extends Pick<Source, 'fields' | 'position'> {
  table: Table;
}

/** What the page and the command line each do in their own way. */
export interface SourceHost extends Pick<Source, 'constellations'> {
  run<Schema extends z.ZodObject, Result>(
    subject: Subject,
    analysis: Analysis<Schema, Result>,
    params: z.input<Schema>,
    options: RunOptions<Result> & Pick<JobOptions, 'other'>,
  ): Promise<Result>;
  /** Those of the recipe's tables that are open, by their id. */
  tables: ReadonlyMap<string, DescribedTable>;
}

function secondTable(sheet: Sheet, id: string, { tables }: SourceHost): Subject {
  const [spec, open] = [tableIn(sheet, id), tables.get(id)];
  if (spec && open) return { table: open.table, preparation: preparationOf(spec) };
  throw new InputError({
    cause: `This view needs a second table, "${spec?.name ?? id}", which is not open.`,
    remedy: 'Open that table, or choose another.',
  });
}

export function sourceOf(sheet: Sheet, host: SourceHost): Source {
  const { table, fields, position } = host.tables.get(sheet.id) as DescribedTable;
  return {
    sheet,
    name: sheet.name ?? table.name,
    stored: table.fields,
    fields,
    position,
    async run(analysis, params, options = {}) {
      const subject = { table, preparation: preparationOf(sheet, options) };
      const other = options.with === undefined ? undefined : secondTable(sheet, options.with, host);
      return host.run(subject, analysis, params, { ...options, other });
    },
    other: (id) =>
      tableIn(sheet, id) && host.tables.has(id) ? sourceOf(sheetAt(sheet, id), host) : undefined,
    constellations: host.constellations,
  };
}

export async function describeTable(
  engine: Engine,
  subject: Subject,
  options: JobOptions = {},
): Promise<DescribedTable> {
  const { result } = await engine.withJob(subject, { kind: 'detect' }, options, async (job) => job);
  return { table: subject.table, fields: result.fields, position: result.position };
}
