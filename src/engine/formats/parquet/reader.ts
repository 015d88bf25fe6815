import type { InputFile } from '../../bytes';
import { explainDamage, prefetched } from '../binary';
import { decodeLeaves, describeLeaves } from '../columnar/leaves';
import type { Decoded, DecodeRequest, Reader } from '../reader';
import { chunksOf, type Part } from './chunks';
import { readFooter } from './footer';
import { ASTROPY_KEY, readLabels } from './labels';
import { layoutOf, type ParquetLeaf } from './layout';
import { decodeMasked, findMasks, type Masked } from './masks';
import { HEADER_GUESS_BYTES } from './pages';
import { type Landmark, readLeaf } from './read-leaf';

/** The pages found in each column of a file, so that the chunks of one row group walk them once. */
const knownPages = new WeakMap<InputFile, Map<number, Landmark[]>>();

function landmarksOf(file: InputFile, columnStart: number): Landmark[] {
  const columns = knownPages.get(file) ?? new Map<number, Landmark[]>();
  const landmarks = columns.get(columnStart) ?? [];
  knownPages.set(file, columns.set(columnStart, landmarks));
  return landmarks;
}

interface Plan {
  leaves: ParquetLeaf[];
  masked?: Masked;
}

async function decodeStored(request: DecodeRequest<Plan, Part>): Promise<Decoded> {
  const { file, plan, part, wanted } = request;
  const { columns, start, end } = part;
  const from = Math.min(file.size, ...wanted.map(({ index }) => columns[index].start));
  const until = Math.max(from, ...wanted.map(({ index }) => columns[index].end));
  const near = await prefetched(file, from, until + 2 * HEADER_GUESS_BYTES, wanted.length);
  return decodeLeaves(request, end - start, (index, field, remark) => {
    const where = {
      format: 'Parquet',
      file: file.name,
      place: `column ${field.name}`,
      bytes: near,
    };
    const [leaf, column] = [plan.leaves[index], columns[index]];
    const landmarks =
      end - start < column.values && leaf.depth === 0 ? landmarksOf(file, column.start) : [];
    return explainDamage(where, (bytes) =>
      readLeaf({ bytes, leaf, column, start, end, landmarks }, remark),
    );
  });
}

export const reader: Reader<Plan, Part> = {
  open(file, { chunkBytes }) {
    return explainDamage({ format: 'Parquet', file: file.name, bytes: file }, async (bytes) => {
      const footer = await readFooter(file.name, bytes);
      const leaves = layoutOf(footer.schema);
      const pairs = new Map(
        footer.key_value_metadata?.map(({ key = '', value = '' }) => [key, value]),
      );
      const { labels, notices } = await readLabels(pairs);
      const labelled = leaves.map((leaf) => ({
        ...leaf,
        labels: labels.get(leaf.path.join('.')) ?? {},
      }));
      const table = describeLeaves(file.name, labelled, pairs);
      const masked = findMasks(table.fields, pairs.get(ASTROPY_KEY));
      const chunks = await chunksOf(file.name, bytes, footer.row_groups, leaves, chunkBytes);
      return {
        ...table,
        fields: masked?.map(({ stored }) => table.fields[stored]) ?? table.fields,
        format: 'Parquet',
        file,
        plan: { leaves, masked },
        // Statistics go by the stored columns, whose places the masks shift.
        chunks: masked ? chunks.map((chunk) => ({ ...chunk, ranges: undefined })) : chunks,
        detected: {},
        notices: [...table.notices, ...notices],
      };
    });
  },

  decode(request) {
    const { masked } = request.plan;
    if (!masked) return decodeStored(request);
    return decodeMasked(masked, request.wanted, (wanted) => decodeStored({ ...request, wanted }));
  },
};
