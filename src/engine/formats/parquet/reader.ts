import type { InputFile } from '../../bytes';
import { composeColumns } from '../astropy/columns';
import { explainDamage, prefetched } from '../binary';
import { decodeLeaves, describeLeaves } from '../columnar/leaves';
import { compose, type ComposedPlan, decodeComposed } from '../composed';
import type { Decoded, DecodeRequest, Reader } from '../reader';
import { chunksOf, type Part } from './chunks';
import { readFooter } from './footer';
import { readLabels } from './labels';
import { layoutOf, type ParquetLeaf } from './layout';
import { HEADER_GUESS_BYTES } from './pages';
import { type PageOffset, readLeaf } from './read-leaf';

/** The pages found in each column of a file, so that the chunks of one row group walk them once. */
const knownPages = new WeakMap<InputFile, Map<number, PageOffset[]>>();

function pageOffsetsOf(file: InputFile, columnStart: number): PageOffset[] {
  const columns = knownPages.get(file) ?? new Map<number, PageOffset[]>();
  const pageOffsets = columns.get(columnStart) ?? [];
  knownPages.set(file, columns.set(columnStart, pageOffsets));
  return pageOffsets;
}

interface Plan extends ComposedPlan {
  leaves: ParquetLeaf[];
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
    const pageOffsets =
      end - start < column.values && leaf.depth === 0 ? pageOffsetsOf(file, column.start) : [];
    return explainDamage(where, (bytes) =>
      readLeaf({ bytes, leaf, column, start, end, pageOffsets }, remark),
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
      const { columns, system, astropy, notices } = await readLabels(pairs);
      const labelled = leaves.map((leaf) => ({
        ...leaf,
        labels: columns.get(leaf.path.join('.')) ?? {},
      }));
      const table = describeLeaves(file.name, labelled, pairs);
      const stored = {
        ...table,
        format: 'Parquet',
        file,
        plan: { leaves },
        chunks: await chunksOf(file.name, bytes, footer.row_groups, leaves, chunkBytes),
        detected: {},
        system,
        notices: [...table.notices, ...notices],
      };
      return compose(stored, composeColumns(table.fields, astropy));
    });
  },

  decode: (request) => decodeComposed(request, decodeStored),
};
