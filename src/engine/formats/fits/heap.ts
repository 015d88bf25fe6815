import { type InputFile, viewOf } from '../../bytes';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import type { Run } from './decode-values';
import { type ColumnLayout, type RowLayout, VALUE_BYTES } from './layout';

/** The arrays of some rows, end to end. Each starts on a whole byte. */
export interface Arrays {
  bytes: Uint8Array;
  /** Array `i` is the values from `offsets[i]` to `offsets[i + 1]`. */
  offsets: Int32Array;
}

/** Arrays this close together in the heap are fetched in one read. */
const READ_BYTES = 4 << 20;

/** The arrays that the descriptors in `run` point to. `firstRow` is for messages. */
export async function readHeapArrays(
  file: InputFile,
  layout: RowLayout,
  column: ColumnLayout,
  { run, firstRow, name }: { run: Run; firstRow: number; name: string },
): Promise<Arrays> {
  const view = viewOf(run.bytes);
  const word = (row: number, index: number): number => {
    const at = run.start + row * run.stride;
    if (column.heap === 'P') return view.getUint32(at + 4 * index);
    return view.getUint32(at + 8 * index) * 2 ** 32 + view.getUint32(at + 8 * index + 4);
  };
  const sizeOf = (row: number): number =>
    Math.ceil(word(row, 0) * column.repeat * VALUE_BYTES[column.code]);
  const damaged = (row: number, cause: string): InputError =>
    new InputError({
      file: file.name,
      place: `HDU ${layout.hdu}, row ${firstRow + row + 1}, column ${name}`,
      cause,
      remedy: 'The file is damaged: download or write it again.',
    });

  const offsets = new Int32Array(run.count + 1);
  let totalBytes = 0;
  let heapEnd = 0;
  for (let row = 0; row < run.count; row++) {
    const end = sizeOf(row) > 0 ? word(row, 1) + sizeOf(row) : 0;
    if (end > layout.heapBytes) throw damaged(row, 'An array lies outside the heap of its table.');
    const values = offsets[row] + word(row, 0) * column.repeat;
    totalBytes += sizeOf(row);
    if (Math.max(totalBytes, values) > LIMITS.blockBytes) {
      throw damaged(row, 'The arrays of one block of rows take more than the limit of 2 GiB.');
    }
    offsets[row + 1] = values;
    heapEnd = Math.max(heapEnd, end);
  }

  const bytes = new Uint8Array(totalBytes);
  let window: Uint8Array = new Uint8Array();
  let windowStart = 0;
  for (let row = 0, at = 0; row < run.count; row++) {
    const start = word(row, 1);
    const size = sizeOf(row);
    if (size === 0) continue;
    if (start < windowStart || start + size > windowStart + window.length) {
      // Reading ahead pays only while the arrays lie in the order of their rows.
      const ahead = start >= windowStart ? READ_BYTES : 0;
      const end = Math.min(heapEnd, start + Math.max(size, ahead));
      window = await file.read(layout.heapOffset + start, layout.heapOffset + end);
      windowStart = start;
    }
    bytes.set(window.subarray(start - windowStart, start - windowStart + size), at);
    at += size;
  }
  return { bytes, offsets };
}
