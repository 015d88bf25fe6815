import { type Bytes, viewOf } from '../bytes';
import { InputError, messageOf, type Problem } from '../errors';

export const FETCH_AGAIN = 'Download or copy the file again.';

/** Whether `bytes` holds `magic`, one byte a character, at `at`. */
export function hasMagic(bytes: Uint8Array, magic: string, at = 0): boolean {
  return [...magic].every((character, i) => bytes[at + i] === character.charCodeAt(0));
}

/** Unsigned little-endian integers end to end, each given with its size in bytes. */
export function packIntegers(...integers: [bytes: 2 | 4 | 8, value: number][]): Uint8Array {
  const bytes = new Uint8Array(integers.reduce((sum, [size]) => sum + size, 0));
  const view = viewOf(bytes);
  let at = 0;
  for (const [size, value] of integers) {
    if (size === 2) view.setUint16(at, value, true);
    else if (size === 4) view.setUint32(at, value, true);
    else view.setBigUint64(at, BigInt(value), true);
    at += size;
  }
  return bytes;
}

/** Stops a decoder with what is wrong, as a phrase that `explainDamage` makes a message of. */
export function check(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/**
 * Runs a decoder of a binary format. Libraries and typed arrays meet corrupt bytes with all sorts
 * of exceptions; each becomes an `InputError`. A failure to read the file is left as it is.
 */
export async function explainDamage<Result>(
  where: Pick<Problem, 'file' | 'place'> & { format: string; bytes: Bytes },
  decode: (bytes: Bytes) => Promise<Result>,
): Promise<Result> {
  const { format, bytes, file, place } = where;
  let unreadable = false;
  const read = (start: number, end: number): Promise<Uint8Array> =>
    bytes.read(start, end).catch((error: unknown) => {
      unreadable = true;
      throw error;
    });
  try {
    return await decode({ size: bytes.size, read });
  } catch (error) {
    if (unreadable || error instanceof InputError) throw error;
    const fault = error instanceof TypeError ? 'a required part is missing' : messageOf(error);
    const cause = `The ${format} data is damaged (${fault}).`;
    throw new InputError({ file, place, cause, remedy: FETCH_AGAIN });
  }
}

/** One read costs about as much as taking this many more bytes in another. */
const READ_COST_BYTES = 1 << 16;

/** The same bytes, with [start, end) fetched at once if that is cheaper than `reads` small reads. */
export async function prefetched(
  bytes: Bytes,
  start: number,
  end: number,
  reads: number,
): Promise<Bytes> {
  if (end - start > reads * READ_COST_BYTES) return bytes;
  const block = await bytes.read(start, end);
  return {
    size: bytes.size,
    read: async (from, to) =>
      from >= start && to <= end ? block.subarray(from - start, to - start) : bytes.read(from, to),
  };
}
