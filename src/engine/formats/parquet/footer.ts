import type { ColumnChunk, FileMetaData } from 'hyparquet';
import { parquetMetadata } from 'hyparquet/src/metadata.js';
import { type Bytes, viewOf } from '../../bytes';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { check, FETCH_AGAIN, hasMagic } from '../binary';
import { type Codec, isCodec } from '../columnar/codecs';
import { structSize } from './thrift';

export const MAGIC = 'PAR1';
/** Most footers fit in one read of this size. */
const FOOTER_GUESS_BYTES = 1 << 16;

/** The pages of one leaf in one row group. */
export interface ColumnPages {
  start: number;
  end: number;
  /** How many values they hold, nulls and empty lists included. */
  values: number;
  codec: Codec;
}

function encrypted(file: string): InputError {
  const remedy = 'Decrypt it with the tool and key that wrote it.';
  return new InputError({ file, cause: 'The Parquet file is encrypted.', remedy });
}

export async function readFooter(file: string, bytes: Bytes): Promise<FileMetaData> {
  const tail = await bytes.read(Math.max(0, bytes.size - FOOTER_GUESS_BYTES), bytes.size);
  if (hasMagic(tail, 'PARE', tail.length - 4)) throw encrypted(file);
  if (tail.length < 12 || !hasMagic(tail, MAGIC, tail.length - 4)) {
    const cause = 'The Parquet file is truncated: its footer is missing.';
    throw new InputError({ file, cause, remedy: FETCH_AGAIN });
  }
  const size = viewOf(tail).getUint32(tail.length - 8, true) + 8;
  check(size <= Math.min(bytes.size, LIMITS.blockBytes), 'its footer is larger than the file');
  const footer =
    size <= tail.length ? tail.subarray(-size) : await bytes.read(bytes.size - size, bytes.size);
  check(structSize(footer), 'its footer is corrupt');
  return parquetMetadata(footer, { geoparquet: false });
}

export function locatePages(file: string, fileSize: number, chunk: ColumnChunk): ColumnPages {
  if (chunk.crypto_metadata) throw encrypted(file);
  if (chunk.file_path) {
    const cause = 'This is only the summary of a Parquet folder; the rows are in other files.';
    throw new InputError({ file, cause, remedy: 'Open the whole folder.' });
  }
  check(chunk.meta_data, 'a column is not described');
  const { codec, num_values, total_compressed_size } = chunk.meta_data;
  if (!isCodec(codec)) {
    const cause = `It is compressed with ${codec ?? 'an unknown codec'}, which Skysift cannot decode.`;
    throw new InputError({ file, cause, remedy: 'Save it again with Snappy or Zstandard.' });
  }
  const { data_page_offset: data, dictionary_page_offset: dictionary } = chunk.meta_data;
  // Some writers give 0 for a dictionary that they do not have.
  const start = Number(dictionary && dictionary < data ? dictionary : data);
  const end = start + Number(total_compressed_size);
  check(start >= 0 && start <= end && end <= fileSize, 'a column lies outside the file');
  return { start, end, values: Number(num_values), codec };
}
