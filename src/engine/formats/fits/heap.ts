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

/** One array's bytes: where they are in the file, and where they go. */
interface Move {
  from: number;
  to: number;
  size: number;
}

/** Arrays this close together in the heap are fetched in one read. */
const READ_BYTES = 4 << 20;

/** Reads in the order of the file, which is not that of the rows once a table has been sorted. */
async function gatherBytes(file: InputFile, moves: Move[], total: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(total);
  const last = moves.reduce((end, { from, size }) => Math.max(end, from + size), 0);
  let block: Uint8Array = new Uint8Array();
  let blockStart = 0;
  for (const { from, to, size } of moves.sort((a, b) => a.from - b.from)) {
    if (from + size > blockStart + block.length) {
      block = await file.read(from, Math.min(last, from + Math.max(size, READ_BYTES)));
      blockStart = from;
    }
    bytes.set(block.subarray(from - blockStart, from - blockStart + size), to);
  }
  return bytes;
}

/** The arrays that the descriptors in `run` point to. `firstRow` and `name` are for messages. */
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
  const damaged = (row: number, cause: string): InputError =>
    new InputError({
      file: file.name,
      place: `HDU ${layout.hdu}, row ${firstRow + row + 1}, column ${name}`,
      cause,
      remedy: 'The file is damaged: download or write it again.',
    });

  const offsets = new Int32Array(run.count + 1);
  const moves: Move[] = [];
  let total = 0;
  for (let row = 0; row < run.count; row++) {
    const values = word(row, 0) * column.repeat;
    const size = Math.ceil(values * VALUE_BYTES[column.code]);
    if (size > 0 && word(row, 1) + size > layout.heapBytes) {
      throw damaged(row, 'An array lies outside the heap of its table.');
    }
    if (Math.max(total + size, offsets[row] + values) > LIMITS.blockBytes) {
      throw damaged(row, 'The arrays of one block of rows take more than the limit of 2 GiB.');
    }
    if (size > 0) moves.push({ from: layout.heapOffset + word(row, 1), to: total, size });
    offsets[row + 1] = offsets[row] + values;
    total += size;
  }
  return { bytes: await gatherBytes(file, moves, total), offsets };
}
