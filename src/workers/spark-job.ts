/** Writes the Spark job of a recipe, from samples of its tables. No join or crossmatch is run here. */
import { min } from 'd3-array';
import { probeOf } from '../engine/job/probe';
import type { Job } from '../engine/job/job';
import { writeBatch } from '../engine/job/write';
import { isSameOrigin, originName, type ResultOrigin } from '../engine/recipe/origins';
import type { TableSpec } from '../engine/recipe/recipe';
import { preparationOf, recipeOf, type Sheet, tableIn } from '../engine/recipe/sheet';
import { isFilter } from '../engine/recipe/steps';
import { loadedTables } from '../engine/recipe/stored-tables';
import { checkSubsets } from '../engine/recipe/subsets';
import { checkMadeOnSpark } from '../engine/spark/coverage';
import { type JobChoices, sparkJob, type SparkJob } from '../engine/spark/job';
import { PAIRERS } from '../engine/spark/pairs';
import { type JobTable, pairingBehind } from '../engine/spark/tables';
import { type Batch, takeRows } from '../engine/table/batch';
import { type Column, columnOf } from '../engine/table/column';
import { rowRange } from '../engine/table/reshape';
import type { Engine, Finished } from './engine';
import type { Subject } from './prepare';
import { Table } from './table';

/** A table of the recipe. The inputs of results share an id where they have the same origin. */
export type NamedTable = TableSpec & { id: string };

/** The files that stand for an input of the job. */
export interface InputSample extends Subject {
  /** The job is to read a Parquet copy, whatever format these have. */
  isCopied?: boolean;
}

/** Gives nothing for a result that the job is to make. */
export type SampleOf = (table: NamedTable) => Promise<InputSample | undefined>;

interface Node {
  spec: NamedTable;
  sample: InputSample;
  of?: Node[];
}

/** Rows with the columns of a result: the first of each table, side by side. They show its position. */
async function sideBySide(job: Job, origin: ResultOrigin): Promise<Batch> {
  const { fields, sides } = await pairingBehind(job, origin);
  const columns: Column[] = [];
  for (const side of sides) {
    const names = side.columns.map(([, own]) => own);
    if (names.length > 0) columns.push(...(await probeOf(side.job).sample(names)));
  }
  const rows = min(columns, ({ length }) => length) ?? 0;
  for (const field of fields.slice(columns.length))
    columns.push(columnOf(field, Array(rows).fill(null)));
  return takeRows({ fields, columns, rows }, rowRange(0, rows));
}

async function standIn(engine: Engine, origin: ResultOrigin, of: Node[]): Promise<Table> {
  // A strict filter would have a large table read to its end for a few rows.
  const [first, other] = of.map(({ sample: { table, preparation } }) => ({
    table,
    preparation: { ...preparation, steps: preparation.steps.filter((step) => !isFilter(step)) },
  }));
  const { result } = await engine.withJob(first, { kind: 'spark' }, { other }, async (job) => {
    const bytes = await writeBatch(job, await sideBySide(job, origin), { format: 'arrow' });
    return engine.store.save('result.arrow', bytes);
  });
  const [{ layout }] = await engine.open([result], {});
  return new Table({ ...layout, name: originName(origin) });
}

/** Prepares each group of tables as one analysis would, since the first may set the epoch of the rest. */
async function withJobs<Result>(
  engine: Engine,
  [[first, ...rest], ...groups]: Node[][],
  jobs: Map<Node, Job>,
  work: (jobs: Map<Node, Job>) => Promise<Result>,
): Promise<Finished<Result>> {
  const [other, ...further] = rest.map(({ sample }) => sample);
  const outer = await engine.withJob(
    first.sample,
    { kind: 'spark' },
    { other, further },
    async (job) => {
      const prepared = [{ ...job, other: undefined }, job.other, ...(job.further ?? [])];
      [first, ...rest].forEach((node, at) => jobs.set(node, prepared[at] as Job));
      if (groups.length > 0) return withJobs(engine, groups, jobs, work);
      return { result: await work(jobs), notices: [] };
    },
  );
  const { result, notices } = outer.result;
  return { ...outer, result, notices: [...notices, ...outer.notices] };
}

function jobTableOf(node: Node, jobs: Map<Node, Job>): JobTable {
  const { spec, sample, of } = node;
  const { layout, fields } = sample.table;
  const source = of
    ? { origin: spec.origin as ResultOrigin, of: of.map((input) => jobTableOf(input, jobs)) }
    : { id: spec.id, layout, isCopied: sample.isCopied ?? false };
  return { job: jobs.get(node) as Job, spec, fields, source };
}

/** The job, and the table that its analyses look at, or one with the same columns. */
export async function writeSparkJob(
  engine: Engine,
  sheet: Sheet,
  sampleOf: SampleOf,
  choices?: JobChoices,
): Promise<Finished<SparkJob> & { table: Table }> {
  const listed = loadedTables(recipeOf(sheet).tables);
  const nodes: Node[] = [];

  async function nodeOf(table: TableSpec, ownId?: string): Promise<Node> {
    const { origin } = table;
    const alike = listed.find((one) => origin && isSameOrigin(one.origin, origin));
    const spec = { ...table, id: (ownId ?? alike?.id) as string };
    const node = { spec, sample: await sampleOf(spec) } as Node;
    if (!node.sample && origin?.kind === 'result') {
      checkMadeOnSpark(origin);
      node.of = [];
      for (const input of origin.of) node.of.push(await nodeOf(input));
      const made = await standIn(engine, origin, node.of);
      node.sample = { table: made, preparation: preparationOf(spec) };
    }
    checkSubsets(node.sample.table.fields, spec);
    nodes.push(node);
    return node;
  }

  try {
    const main = await nodeOf(sheet, sheet.id);
    const seconds = new Map<string, Node>();
    for (const view of sheet.views) {
      const second = PAIRERS.has(view.kind) && tableIn(sheet, view.with);
      if (second) seconds.set(view.id, await nodeOf(second, second.id));
    }
    const groups = [[main, ...seconds.values()], ...nodes.flatMap(({ of }) => (of ? [of] : []))];
    const finished = await withJobs(engine, groups, new Map(), (jobs) => {
      const others = new Map([...seconds].map(([id, node]) => [id, jobTableOf(node, jobs)]));
      return sparkJob(jobTableOf(main, jobs), others, sheet, choices);
    });
    return { ...finished, table: main.sample.table };
  } finally {
    for (const { of, sample } of nodes) if (of) engine.close(sample.table);
  }
}
