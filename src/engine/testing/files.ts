import { concatBytes, type Host, type InputFile } from '../bytes';
import { extentOf, mergeExtents, NO_EXTENT } from '../formats/extents';
import type { ReadOptions } from '../formats/read-options';
import type { Writer } from '../formats/writer';
import type { Batch } from '../table/batch';

export function memoryFile(name: string, content: string | Uint8Array): InputFile {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return { name, size: bytes.length, read: async (start, end) => bytes.subarray(start, end) };
}

export async function collect(parts: AsyncIterable<Uint8Array>) {
  const all: Uint8Array[] = [];
  for await (const part of parts) all.push(part);
  return concatBytes(all);
}

export const memoryHost: Host = {
  spool: async (name, parts) => memoryFile(name, await collect(parts)),
};

export function openContext(options: ReadOptions = {}, chunkBytes = 1 << 20) {
  return { options, host: memoryHost, chunkBytes };
}

/** The file that a writer makes of these batches, driven as the pool drives it. */
export function writeBatches(writer: Writer<any>, batches: Batch[], more = {}) {
  const { fields } = batches[0];
  const extents = {
    rows: batches.reduce((rows, batch) => rows + batch.rows, 0),
    columns: fields.map((_, i) =>
      batches.map((batch) => extentOf(batch.columns[i])).reduce(mergeExtents, NO_EXTENT),
    ),
  };
  const plan = { name: 'table', fields, extents, ...more };
  async function* pieces() {
    for (const batch of batches) {
      if (batch.rows > 0) yield structuredClone(await writer.encode(batch, plan));
    }
  }
  return collect(writer.assemble(pieces(), plan));
}
