import type { InputFile } from '../bytes';
import { type Border, type Decoded, TypeMismatch } from '../formats/reader';
import { columnOf } from '../table/column';
import type { Field } from '../table/field';
import { widen } from '../table/reshape';
import { toCommonTime } from './common-time';
import { loadReader } from './detect';
import type { TableChunk, TableFile } from './layout';

/** Decodes columns of the table, by their index and type in it, from one chunk of one of its files. */
export async function decodeChunk(
  { file, decoder, plan, fields, columns, guessedTypes }: TableFile<InputFile>,
  { part }: TableChunk,
  wanted: readonly { index: number; field: Field }[],
  border?: Border,
): Promise<Decoded> {
  const inFile = wanted.flatMap(({ index, field }) => {
    const at = columns[index];
    if (typeof at !== 'number') return [];
    const { type, item } = guessedTypes ? field : fields[at];
    return [{ index: at, field: { ...fields[at], type, item } }];
  });
  const reader = await loadReader(decoder);
  try {
    const decoded = await reader.decode({ file, plan, part, wanted: inFile, border });
    let next = 0;
    return {
      ...decoded,
      columns: wanted.map(({ index, field }) => {
        const at = columns[index];
        return typeof at === 'number'
          ? toCommonTime(widen(decoded.columns[next++], field), fields[at], field)
          : columnOf(field, Array(decoded.rows).fill(at.value));
      }),
    };
  } catch (error) {
    if (!(error instanceof TypeMismatch)) throw error;
    throw new TypeMismatch(
      error.columns.map((column) => ({
        ...column,
        index: columns.indexOf(column.index),
        place: `${file.name}, ${column.place}`,
      })),
    );
  }
}
