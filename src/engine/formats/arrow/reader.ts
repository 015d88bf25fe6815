import type { Schema } from 'apache-arrow';
import type { Bytes } from '../../bytes';
import { InputError } from '../../errors';
import type { Column } from '../../table/column';
import { check, explainDamage, FETCH_AGAIN, hasMagic, prefetched } from '../binary';
import type { ChunkSpec, Reader } from '../reader';
import { MOST_UNSTORED_ROWS } from './arrays';
import { type ArrowLeaf, layoutOf } from './layout';
import { decodeLeaves, describeLeaves } from '../columnar/leaves';
import { someNames } from '../fields';
import { FILE_MAGIC, type Header, readFooter, readHeader } from './messages';
import { joinParts, readBody, readDictionary, readLeaf } from './read-leaf';

interface Plan {
  leaves: ArrowLeaf[];
  /** Every dictionary batch, in the order in which they apply. */
  dictionaries: { at: number; id: number; isDelta: boolean }[];
}

interface Part {
  /** Rows of record batches, each known by where its message starts and ends. */
  slices: { at: number; until: number; start: number; end: number }[];
  /** How many of the dictionary batches come before these. */
  dictionaries: number;
}

type Placed = Header & { at: number };

async function listStream(bytes: Bytes): Promise<{ schema: Schema; messages: Placed[] }> {
  const messages: Placed[] = [];
  for (let at = 0; at < bytes.size;) {
    const header = await readHeader(bytes, at);
    if (!header) {
      check(bytes.size - at <= 8, 'more data follows the end of the stream');
      break;
    }
    messages.push({ ...header, at });
    at = header.bodyEnd;
  }
  const schema = messages.shift()?.schema;
  check(schema, 'it has no schema');
  return { schema, messages };
}

async function listFile(
  name: string,
  bytes: Bytes,
): Promise<{ schema: Schema; messages: Placed[] }> {
  const tail = await bytes.read(bytes.size - FILE_MAGIC.length, bytes.size);
  if (bytes.size < 18 || !hasMagic(tail, FILE_MAGIC)) {
    const cause = 'The Arrow file is truncated: its footer is missing.';
    throw new InputError({ file: name, cause, remedy: FETCH_AGAIN });
  }
  const { schema, starts } = await readFooter(bytes);
  const headers = await Promise.all(starts.map((at) => readHeader(bytes, at)));
  const messages = headers.map((header, i) => {
    check(header, 'a record batch is missing');
    return { ...header, at: starts[i] };
  });
  return { schema, messages };
}

/** Small batches share a chunk. A large one is cut, unless it would be decompressed for each cut. */
function chunksOf(messages: Placed[], chunkBytes: number): ChunkSpec<Part>[] {
  const chunks: Required<Omit<ChunkSpec<Part>, 'ranges'>>[] = [];
  let dictionaries = 0;
  for (const { at, batch, dictionary, bodyStart, bodyEnd } of messages) {
    check(batch, 'it has a second schema');
    if (dictionary) dictionaries++;
    const [rows, size] = [dictionary ? 0 : batch.length, bodyEnd - bodyStart];
    const mostRows = Math.max(MOST_UNSTORED_ROWS, size * (batch.compression ? 2 ** 10 : 8));
    check(rows >= 0 && rows <= mostRows, 'a batch claims more rows than it holds');
    const cuts = batch.compression ? 1 : Math.max(1, Math.round(size / chunkBytes));
    for (let start = 0, step = Math.ceil(rows / cuts); start < rows; start += step) {
      const slice = { at, until: bodyEnd, start, end: Math.min(rows, start + step) };
      const bytes = Math.ceil(((bodyEnd - at) * (slice.end - start)) / rows);
      let last = chunks.at(-1);
      if (last?.part.dictionaries !== dictionaries || last.bytes + bytes > chunkBytes) {
        chunks.push((last = { part: { slices: [], dictionaries }, bytes: 0, rows: 0 }));
      }
      last.part.slices.push(slice);
      last.bytes += bytes;
      last.rows += slice.end - start;
    }
  }
  return chunks;
}

/** Where the batches of a dictionary start: the last whole one, and the additions after it. */
function dictionaryStarts({ dictionaries }: Plan, part: Part, id: number): number[] {
  const batches = dictionaries.slice(0, part.dictionaries).filter((one) => one.id === id);
  const whole = batches.findLastIndex(({ isDelta }) => !isDelta);
  return batches.slice(Math.max(0, whole)).map(({ at }) => at);
}

export const reader: Reader<Plan, Part> = {
  open(file, { chunkBytes }) {
    return explainDamage({ format: 'Arrow', file: file.name, bytes: file }, async (bytes) => {
      const head = await bytes.read(0, FILE_MAGIC.length);
      if (hasMagic(head, 'FEA1')) {
        const remedy = 'Save it again as Feather version 2 or Parquet.';
        throw new InputError({
          file: file.name,
          cause: 'This is the old Feather version 1.',
          remedy,
        });
      }
      const isFile = hasMagic(head, FILE_MAGIC);
      const { schema, messages } = await (isFile ? listFile(file.name, bytes) : listStream(bytes));
      const { leaves, skipped } = layoutOf(schema);
      const table = describeLeaves(file.name, leaves, schema.metadata);
      if (skipped.length > 0) {
        const message = `Unions, intervals and dictionaries of nested values are left out: ${someNames(skipped)}.`;
        table.notices.push({ message });
      }
      const dictionaries = messages.flatMap(({ at, dictionary }) =>
        dictionary ? [{ at, ...dictionary }] : [],
      );
      return {
        ...table,
        format: isFile ? 'Arrow IPC file' : 'Arrow IPC stream',
        file,
        plan: { leaves, dictionaries },
        chunks: chunksOf(messages, chunkBytes),
        detected: {},
      };
    });
  },

  async decode(request) {
    const { file, plan, part, wanted } = request;
    const { slices } = part;
    const rows = slices.reduce((sum, { start, end }) => sum + end - start, 0);
    const [from, until] = [slices[0].at, slices[slices.length - 1].until];
    const near = await prefetched(file, from, Math.max(from, until), slices.length * wanted.length);
    const where = { format: 'Arrow', file: file.name, bytes: near };
    const bodies = await explainDamage(where, (bytes) =>
      Promise.all(slices.map(({ at }) => readBody(bytes, at))),
    );
    return decodeLeaves(request, rows, (index, field, remark) =>
      explainDamage({ ...where, place: `column ${field.name}` }, async (bytes) => {
        const leaf = plan.leaves[index];
        let dictionary: Column | undefined;
        if (leaf.dictionary) {
          const starts = dictionaryStarts(plan, part, leaf.dictionary.id);
          const batches = await Promise.all(starts.map((at) => readBody(bytes, at)));
          dictionary = await readDictionary(batches, leaf, remark);
        }
        const parts = slices.map((slice, i) =>
          readLeaf({ ...slice, body: { ...bodies[i], bytes } }, leaf, remark, dictionary),
        );
        return joinParts(await Promise.all(parts));
      }),
    );
  },
};
