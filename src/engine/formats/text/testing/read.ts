import type { Field } from '../../../table/field';
import { concat } from '../../../table/reshape';
import { cellsOf } from '../../../table/values';
import { memoryFile, openContext } from '../../../testing/files';
import type { ReadOptions } from '../../read-options';
import { type Border, type Decoded, TypeMismatch } from '../../reader';
import { reader } from '../reader';

type Opened = Awaited<ReturnType<typeof reader.open>>;

/** Decodes as the pool does: with a guessed start first, and again after a wrong guess. */
async function decodeAll(
  opened: Opened,
  fields: Field[],
  indexes: number[],
  decode: typeof reader.decode,
) {
  const wanted = indexes.map((index) => ({ index, field: fields[index] }));
  const results: Decoded[] = [];
  const malformed: number[] = [];
  let border: Border = opened.plan.dialect.dataStart;
  for (const { part } of opened.chunks) {
    const request = { file: opened.file, plan: opened.plan, part, wanted };
    let result = await decode(request).catch(() => undefined);
    if (!result || (result.span && result.span.start !== border.byte))
      result = await decode({ ...request, border });
    malformed.push(...(result.malformed?.examples ?? []).map(({ line }) => border.line + line));
    if (result.span) border = { byte: result.span.end, line: border.line + result.span.lines };
    results.push(result);
  }
  return { results, malformed };
}

export async function readText(
  content: string | Uint8Array,
  options: ReadOptions = {},
  { chunkBytes = 1 << 20, only = undefined as number[] | undefined, decode = reader.decode } = {},
) {
  const opened = await reader.open(
    memoryFile('stars.csv', content),
    openContext(options, chunkBytes),
  );
  const fields = structuredClone(opened.fields);
  const indexes = only ?? fields.map((_, i) => i);
  for (;;) {
    try {
      const { results, malformed } = await decodeAll(opened, fields, indexes, decode);
      const notices = [...opened.notices, ...results.flatMap((result) => result.notices ?? [])];
      const cells = indexes.map((_, slot) =>
        cellsOf(concat(results.map((one) => one.columns[slot]))),
      );
      return {
        opened,
        fields,
        types: fields.map((field) => field.type),
        rows: results.reduce((rows, result) => rows + result.rows, 0),
        columns: Object.fromEntries(
          indexes.map((index, slot) => [fields[index].name, cells[slot]]),
        ),
        malformed,
        notices: [...new Set(notices.map(({ message }) => message))].sort().join('\n'),
      };
    } catch (error) {
      if (!(error instanceof TypeMismatch)) throw error;
      for (const { index, type } of error.columns) {
        if (fields[index].type === type) throw new Error('A type did not widen.', { cause: error });
        fields[index].type = type;
      }
    }
  }
}
