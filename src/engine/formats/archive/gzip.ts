import { blocksOf, type Bytes, concatBytes, type Host, type InputFile } from '../../bytes';
import { InputError } from '../../errors';
import { FETCH_AGAIN, packIntegers } from '../binary';
import { crc32 } from './crc32';

/** An inflater expands a whole piece at once, up to a thousandfold, so pieces are small. */
const PIECE_BYTES = 1 << 16;
const SPOOL_BYTES = 1 << 20;
const TRAILER_BYTES = 8;

class NativeFailure extends Error {}

async function* piecesOf(bytes: Bytes): AsyncGenerator<Uint8Array> {
  for await (const block of blocksOf(bytes)) {
    for (let at = 0; at < block.length; at += PIECE_BYTES) {
      yield block.subarray(at, at + PIECE_BYTES);
    }
  }
}

async function feed(bytes: Bytes, writer: WritableStreamDefaultWriter): Promise<void> {
  try {
    for await (const piece of piecesOf(bytes)) await writer.write(piece);
    await writer.close();
  } catch (error) {
    // The reading side reports it.
    await writer.abort(error).catch(() => undefined);
  }
}

async function* inflateNatively(bytes: Bytes): AsyncGenerator<Uint8Array> {
  const stream = new DecompressionStream('gzip');
  const reader = stream.readable.getReader();
  void feed(bytes, stream.writable.getWriter());
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch {
    throw new NativeFailure();
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

const FAULTS = {
  corrupt: 'The compressed data is damaged.',
  checksum: 'The compressed data is damaged: it fails its CRC checksum.',
  truncated: 'The compressed data is truncated: it stops before its end.',
};

function damage(file: InputFile, fault: keyof typeof FAULTS): InputError {
  return new InputError({ file: file.name, cause: FAULTS[fault], remedy: FETCH_AGAIN });
}

/** Whether `tail` ends with `expected`, but for the zeros that tape-style tools pad with. */
function endsWith(tail: Uint8Array, expected: Uint8Array): boolean {
  const last = tail.findLastIndex((byte) => byte !== 0);
  for (let at = Math.max(0, last + 1 - expected.length); at <= last + 1; at++) {
    if (expected.every((byte, i) => tail[at + i] === byte)) return true;
  }
  return false;
}

/** fflate reads every member and checks none, so the checksums are compared here. */
async function* inflateMembers(file: InputFile): AsyncGenerator<Uint8Array> {
  const { Gunzip } = await import('fflate');
  const output: Uint8Array[] = [];
  const ended: { end: number; trailer: Uint8Array }[] = [];
  let [crc, size] = [0, 0];
  const trailer = (): Uint8Array => packIntegers([4, crc], [4, size % 2 ** 32]);
  const gunzip = new Gunzip((part) => {
    crc = crc32(part, crc);
    size += part.length;
    output.push(part);
  });
  gunzip.onmember = (end) => {
    ended.push({ end, trailer: trailer() });
    [crc, size] = [0, 0];
  };
  let corrupt = false;
  for await (const piece of piecesOf(file)) {
    try {
      gunzip.push(piece);
    } catch {
      corrupt = true;
    }
    for (const member of ended.splice(0)) {
      const stored = await file.read(member.end - TRAILER_BYTES, member.end);
      if (!endsWith(stored, member.trailer)) throw damage(file, 'checksum');
    }
    yield* output.splice(0);
    if (corrupt) break;
  }
  const tail = await file.read(Math.max(0, file.size - PIECE_BYTES), file.size);
  if (size > 0 ? endsWith(tail, trailer()) : isEmptyMember(tail)) return;
  if (corrupt) throw damage(file, 'corrupt');
  throw damage(file, size > 0 && endsWith(tail, trailer().subarray(4)) ? 'checksum' : 'truncated');
}

/** The trailer of no bytes is all zeros, like the end of a bare header, so the block counts too. */
function isEmptyMember(tail: Uint8Array): boolean {
  const blocks = [Uint8Array.of(3, 0), Uint8Array.of(1, 0, 0, 255, 255)];
  return blocks.some((block) =>
    endsWith(tail, concatBytes([block, new Uint8Array(TRAILER_BYTES)])),
  );
}

/** Joins the inflater's small parts, since each write to a spool has its cost. */
async function* joined(
  parts: AsyncIterable<Uint8Array>,
  file: InputFile,
  most: number,
): AsyncGenerator<Uint8Array> {
  const held: Uint8Array[] = [];
  let [size, flushed] = [0, 0];
  for await (const part of parts) {
    size += part.length;
    if (size > most) throw damage(file, 'corrupt');
    held.push(part);
    if (size - flushed < SPOOL_BYTES) continue;
    yield concatBytes(held.splice(0));
    flushed = size;
  }
  yield concatBytes(held);
}

/**
 * Inflates a gzip file of at most `mostBytes` into a spooled file called `name`. The platform's
 * inflater is the faster, but in browsers it stops at a second member and it never says what is
 * wrong, so a file that it fails on is read again by fflate.
 */
export async function gunzip(
  file: InputFile,
  name: string,
  host: Host,
  mostBytes = Infinity,
): Promise<InputFile> {
  try {
    return await host.spool(name, joined(inflateNatively(file), file, mostBytes));
  } catch (error) {
    if (!(error instanceof NativeFailure)) throw error;
    return host.spool(name, joined(inflateMembers(file), file, mostBytes));
  }
}
