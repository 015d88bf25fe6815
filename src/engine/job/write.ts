import type { Stream } from '../bytes';
import { InputError } from '../errors';
import { extentOf, mergeExtents } from '../formats/extents';
import type { WritePlan, Writer } from '../formats/writer';
import { loadWriter, type TableFormat } from '../formats/writers';
import { type Batch, takeRows } from '../table/batch';
import type { Field } from '../table/field';
import { rowRange } from '../table/reshape';
import type { Job, Target } from './job';
import { definedAs, defineFold, definePass, type Pass } from './pass';

type Extents = NonNullable<WritePlan['extents']>;
type Voice = Pick<Job, 'name' | 'notice'>;

/** A pass that gives a batch for each chunk, by its id, with its arguments. */
interface Producer {
  id: string;
  args: unknown;
}

const producerOf = ({ id }: Producer): Pass<unknown, Batch> => definedAs(id);

function producerByChunk(from: Producer): ((chunk: number) => Producer[]) | undefined {
  const argsOf = producerOf(from).byChunk?.(from.args);
  return argsOf && ((chunk) => argsOf(chunk).map((args) => ({ id: from.id, args })));
}

function extentsOf({ rows, columns }: Batch): Extents {
  return { rows, columns: columns.map(extentOf) };
}

function mergeAll(a: Extents, b: Extents): Extents {
  return {
    rows: a.rows + b.rows,
    columns: a.columns.map((extent, index) => mergeExtents(extent, b.columns[index])),
  };
}

const measurePass = defineFold<Producer, Extents>({
  id: 'measure columns',
  reads: (producer) => producerOf(producer).reads(producer.args),
  byChunk: producerByChunk,
  partial: async (rows, from) => extentsOf(await producerOf(from).partial(rows, from.args)),
  merge: mergeAll,
});

const encodePass = definePass<{ from: Producer; format: TableFormat; plan: WritePlan }, unknown[]>({
  id: 'encode rows',
  reads: ({ from }) => producerOf(from).reads(from.args),
  byChunk(args) {
    const fromOf = producerByChunk(args.from);
    return fromOf && ((chunk) => fromOf(chunk).map((from) => ({ ...args, from })));
  },
  async partial(rows, { from, format, plan }) {
    const batch = await producerOf(from).partial(rows, from.args);
    if (batch.rows === 0) return [];
    return [await (await loadWriter(format)).encode({ ...batch, fields: plan.fields }, plan)];
  },
});

function tableFormat({ format }: Target): TableFormat {
  if (format !== 'moc') return format;
  throw new InputError({
    cause: 'Only a map has a coverage to save as a MOC.',
    remedy: 'Save the map, or choose a table format.',
  });
}

function assemble(
  job: Voice,
  writer: Writer,
  plan: WritePlan,
  pieces: AsyncIterable<unknown>,
  { isPiped }: Target,
): Stream {
  for (const message of (isPiped ? undefined : writer.losses?.(plan)) ?? [])
    job.notice({ message, isLoss: true });
  return writer.assemble(pieces, plan);
}

/** Writes the batches that a pass makes of each chunk. The workers encode them; size is no limit. */
export function writeRows<Args>(
  job: Job,
  { pass, args, fields }: { pass: Pass<Args, Batch>; args: Args; fields: Field[] },
  target: Target,
): Promise<Stream> {
  return writeTables([{ job, args }], pass, fields, target);
}

/** Like `writeRows`, for one or more tables in turn. */
export async function writeTables<Args>(
  parts: readonly { job: Job; args: Args }[],
  pass: Pass<Args, Batch>,
  fields: Field[],
  target: Target,
): Promise<Stream> {
  const format = tableFormat(target);
  const writer = await loadWriter(format);
  const plan: WritePlan = { name: parts[0].job.name, fields, verbatim: target.verbatim };
  for (const { job, args } of parts) await job.settle(pass.reads(args));
  for (const { job, args } of writer.needsExtents ? parts : []) {
    const own = await job.fold(measurePass, { id: pass.id, args });
    plan.extents = plan.extents ? mergeAll(plan.extents, own) : own;
  }
  async function* pieces(): AsyncGenerator<unknown> {
    for (const { job, args } of parts) {
      const from = { id: pass.id, args };
      for await (const some of job.scan(encodePass, { from, format, plan })) yield* some;
    }
  }
  return assemble(parts[0].job, writer, plan, pieces(), target);
}

/** Writes batches that are made on this thread. `batches` gives at least one, each time it is called. */
export async function writeBatches(
  job: Voice,
  batches: () => AsyncIterable<Batch> | Iterable<Batch>,
  fields: Field[],
  target: Target,
): Promise<Stream> {
  const writer = await loadWriter(tableFormat(target));
  const plan: WritePlan = { name: job.name, fields, verbatim: target.verbatim };
  for await (const batch of writer.needsExtents ? batches() : []) {
    plan.extents = plan.extents ? mergeAll(plan.extents, extentsOf(batch)) : extentsOf(batch);
  }
  async function* pieces(): AsyncGenerator<unknown> {
    for await (const batch of batches()) if (batch.rows > 0) yield writer.encode(batch, plan);
  }
  return assemble(job, writer, plan, pieces(), target);
}

const SLICE_ROWS = 100_000;

/** Writes a result that is already in memory. */
export function writeBatch(job: Voice, batch: Batch, target: Target): Promise<Stream> {
  function* slices(): Generator<Batch> {
    for (let start = 0; start === 0 || start < batch.rows; start += SLICE_ROWS) {
      yield takeRows(batch, rowRange(start, Math.min(start + SLICE_ROWS, batch.rows)));
    }
  }
  return writeBatches(job, slices, batch.fields, target);
}
