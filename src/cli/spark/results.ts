import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { collect } from '../../engine/analyses/shared/tasks';
import type { InputFile, Store } from '../../engine/bytes';
import type { ParquetLeaf } from '../../engine/formats/parquet/layout';
import { decodeChunk } from '../../engine/intake/decode';
import type { TableLayout } from '../../engine/intake/layout';
import { openTables } from '../../engine/intake/open';
import type { OutputFile } from '../../engine/job/job';
import { RESULT_KEY, resultFileSchema } from '../../engine/share/result-file';
import type { Frame } from '../../engine/sky/frame-names';
import { ringToNested } from '../../engine/sky/healpix';
import type { HealpixMap } from '../../engine/sky/healpix-map';
import type { Translation } from '../../engine/spark/translation';
import { type Batch, batchOf, concatBatches } from '../../engine/table/batch';
import type { Field } from '../../engine/table/field';
import { gather, rowRange, widen } from '../../engine/table/reshape';
import { numbersOf } from '../../engine/table/values';
import { sourceOfPath } from '../../workers/node/store';

export interface SparkResult {
  batch: Batch;
  /** The analysis's parameters, with those that the job chose. */
  params: Record<string, unknown>;
  /** How many rows it was made from. */
  rows: number;
}

const CHUNK_BYTES = 8 << 20;

async function layoutOf(path: string, store: Store): Promise<TableLayout<InputFile>> {
  const spool = async (...args: Parameters<Store['save']>): Promise<InputFile> =>
    store.open(await store.save(...args));
  const file = store.open(await sourceOfPath('result.parquet', path));
  const choices = { options: {}, chunkBytes: CHUNK_BYTES, host: { spool } };
  return (await openTables([file], choices))[0];
}

/** A decimal with no decimals is how Spark keeps an unsigned 64-bit integer. It is read as text. */
function isDecimal({ files: [{ plan }] }: TableLayout<InputFile>, index: number): boolean {
  return (plan as { leaves: ParquetLeaf[] }).leaves[index].scalar.kind === 'decimal';
}

/** The rows of a file that Spark wrote, as these fields, a chunk at a time. */
async function* batchesOf(layout: TableLayout<InputFile>, fields: Field[]): AsyncGenerator<Batch> {
  const wanted = layout.fields.map((field, index) => {
    const asText = { [field.type === 'list' ? 'item' : 'type']: 'text' };
    return { index, field: { ...field, ...(isDecimal(layout, index) && asText) } };
  });
  yield batchOf(fields.map((field) => [field, []]));
  for (const chunk of layout.chunks) {
    const { columns, rows } = await decodeChunk(layout.files[0], chunk, wanted);
    yield { fields, columns: columns.map((column, at) => widen(column, fields[at])), rows };
  }
}

/** The rows of a join or a crossmatch, from the folder that the executors wrote. */
export async function* rowsIn(
  folder: string,
  fields: Field[],
  store: Store,
): AsyncGenerator<Batch> {
  for (const name of (await readdir(folder)).sort())
    yield* batchesOf(await layoutOf(join(folder, name), store), fields);
}

/** The table in a result file, with the units that Spark could not write. */
export async function readResult(
  path: string,
  labels: Translation['labels'],
  store: Store,
): Promise<SparkResult> {
  const layout = await layoutOf(path, store);
  const fields = layout.fields.map((field, index): Field => ({
    ...labels?.find(({ name }) => name === field.name),
    ...field,
    ...(isDecimal(layout, index) && { type: 'text' }),
  }));
  const batches = await collect(batchesOf(layout, fields));
  const about = resultFileSchema.parse(JSON.parse(layout.metadata?.[RESULT_KEY] ?? ''));
  const spec = about.recipe.views.find(({ id }) => id === about.analysis);
  return { batch: concatBatches(batches), params: spec?.params ?? {}, rows: about.rows };
}

export function mapIn({ batch, params }: SparkResult): HealpixMap {
  const order = Math.log2(params.nside as number);
  const [written, values] = batch.columns.map(numbersOf);
  const pixels = params.order === 'ring' ? written.map((one) => ringToNested(order, one)) : written;
  const rows = rowRange(0, batch.rows).sort((a, b) => pixels[a] - pixels[b]);
  const { unit, description: label = 'count' } = batch.fields[1];
  const frame = params.frame as Frame;
  return { order, frame, pixels: gather(pixels, rows), values: gather(values, rows), label, unit };
}

/** The files of a folder that the job wrote. */
export async function* filesIn(root: string, folder = root): AsyncGenerator<OutputFile> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesIn(root, path);
    else yield { path: relative(root, path), parts: createReadStream(path) };
  }
}
