import { z } from 'zod';
import { InputError } from '../errors';
import { countPass } from '../job/count';
import { defineAnalysis, type Job, type Target } from '../job/job';
import { writeTables } from '../job/write';
import type { Field } from '../table/field';
import { uniqueNames } from '../table/names';
import { bothTables } from './shared/both-tables';
import { planColumns } from './stack/plan';
import { withOnePosition } from './stack/positions';
import { type Filling, stackPass } from './stack/rows';

export interface StackSummary {
  fields: Field[];
  /** For each table, its rows and the columns that are empty in them. */
  tables: { name: string; rows: number; lacks: string[] }[];
}

const params = z.strictObject({
  nameColumn: z
    .string()
    .min(1)
    .optional()
    .describe("add a column of this name, with the name of each row's table"),
  keepApart: z
    .boolean()
    .default(false)
    .describe('where the units of a column cannot be converted, make a column for each (refuse)'),
});

interface Part {
  job: Job;
  args: Filling;
}

async function partsOf(
  first: Job,
  { nameColumn, keepApart }: z.output<typeof params>,
  target: Target,
): Promise<Part[]> {
  const given = [...bothTables(first), ...(first.further ?? [])];
  for (const job of given)
    await job.settle({ values: job.fields.map(({ name }) => name), streams: true });
  const { names } = uniqueNames(given.map(({ name }) => name));
  const named = given.map((job, at) => ({ ...job, name: names[at] }));
  const jobs = await withOnePosition(named, target);
  const columns = await planColumns(jobs, keepApart);
  const fields = columns.map(({ field }) => field);
  if (fields.some(({ name }) => name === nameColumn)) {
    throw new InputError({
      cause: `There is a column "${nameColumn}" already.`,
      remedy: "Choose another name for the column of the tables' names.",
    });
  }
  if (nameColumn)
    fields.push({ name: nameColumn, type: 'text', description: 'The table that the row is from' });
  return jobs.map((job, table) => {
    const sources = columns.map(
      ({ members }) => members.find((one) => one.table === table) ?? null,
    );
    return { job, args: { fields, sources: nameColumn ? [...sources, job.name] : sources } };
  });
}

export const analysis = defineAnalysis({
  kind: 'stack',
  summary: 'tables with unlike columns, one under another; filters apply to the first',
  params,
  needsOther: 'many',
  async run(first, given): Promise<StackSummary> {
    const parts = await partsOf(first, given, { format: 'arrow' });
    const { fields } = parts[0].args;
    const tables: StackSummary['tables'] = [];
    for (const { job, args } of parts) {
      const lacks = fields.filter((_, at) => args.sources[at] === null).map(({ name }) => name);
      tables.push({ name: job.name, rows: await job.fold(countPass, {}), lacks });
    }
    return { fields, tables };
  },
  async save(first, given, target) {
    const parts = await partsOf(first, given, target);
    return writeTables(parts, stackPass, parts[0].args.fields, target);
  },
});
