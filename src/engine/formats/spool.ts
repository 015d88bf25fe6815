import type { Batch } from '../table/batch';
import type { Field } from '../table/field';
import type { OpenContext, OpenedFile } from './reader';
import { reader } from './arrow/reader';
import { writer } from './arrow/writer';

/**
 * Opens a table from a format that cannot be split, by storing its batches as Arrow. The caller
 * sets `format`, and adds its own notices and detected options.
 */
export async function spoolTable(
  name: string,
  fields: Field[],
  batches: AsyncIterable<Batch>,
  context: OpenContext,
): Promise<OpenedFile> {
  const plan = { name, fields };
  async function* pieces(): AsyncGenerator<Awaited<ReturnType<typeof writer.encode>>> {
    for await (const batch of batches) if (batch.rows > 0) yield writer.encode(batch, plan);
  }
  const file = await context.host.spool(name, writer.assemble(pieces(), plan));
  return { ...(await reader.open(file, context)), fields, decoder: 'arrow' };
}
