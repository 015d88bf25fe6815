import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import type { InputFile, Store } from '../../engine/bytes';
import { decodeChunk } from '../../engine/intake/decode';
import { openTables } from '../../engine/intake/open';
import type { OutputFile } from '../../engine/job/job';
import { RESULT_KEY, resultFileSchema } from '../../engine/share/result-file';
import type { Frame } from '../../engine/sky/frame-names';
import { ringToNested } from '../../engine/sky/healpix';
import type { HealpixMap } from '../../engine/sky/healpix-map';
import type { Translation } from '../../engine/spark/translation';
import { type Batch, batchOf, concatBatches } from '../../engine/table/batch';
import { gather, rowRange } from '../../engine/table/reshape';
import { numbersOf } from '../../engine/table/values';
import { sourceOfPath } from '../../workers/node/store';

export interface SparkResult {
  batch: Batch;
  /** The analysis's parameters, with those that the job chose. */
  params: Record<string, unknown>;
  /** How many rows it was made from. */
  rows: number;
}

const CHUNK_BYTES = 64 << 20;

/** The table in a result file, with the units that Spark could not write. */
export async function readResult(
  path: string,
  labels: Translation['labels'],
  store: Store,
): Promise<SparkResult> {
  const spool = async (...args: Parameters<Store['save']>): Promise<InputFile> =>
    store.open(await store.save(...args));
  const file = store.open(await sourceOfPath('result.parquet', path));
  const [layout] = await openTables([file], {
    options: {},
    chunkBytes: CHUNK_BYTES,
    host: { spool },
  });
  const fields = layout.fields.map((field) => ({
    ...labels?.find(({ name }) => name === field.name),
    ...field,
  }));
  // A decimal with no decimals is how Spark keeps an unsigned 64-bit integer.
  const { leaves } = layout.files[0].plan as { leaves: { scalar: { kind: string } }[] };
  for (const [index, { scalar }] of leaves.entries()) {
    if (scalar.kind === 'decimal') fields[index].type = 'text';
  }
  const wanted = fields.map((field, index) => ({ index, field }));
  const batches = [batchOf(fields.map((field) => [field, []]))];
  for (const chunk of layout.chunks) {
    const { columns, rows } = await decodeChunk(layout.files[0], chunk, wanted);
    batches.push({ fields, columns, rows });
  }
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
