import { concatBytes } from '../../bytes';
import { packIntegers } from '../binary';
import { crc32 } from './crc32';
import { SEE_ZIP64, SIGNATURES, ZIP64_EXTRA_ID, type ZipEntry } from './zip-records';

const VERSION = 20;
const ZIP64_VERSION = 45;
/** The sizes follow the data, and names are UTF-8. */
const FLAGS = 0x0808;
const STORED = 0;
/** Made on Unix: without it Info-ZIP takes names for a DOS code page, whatever the flags say. */
const UNIX = 3 << 8;
const READABLE_FILE = 0o100644 * 2 ** 16;
const MOST_SHORT_COUNT = 0xffff;

const encoder = new TextEncoder();

/** The local time in MS-DOS form: the time of day in the low half, the date in the high. */
function dosTime(date: Date): number {
  const day = ((date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  const time = (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1);
  return day * 2 ** 16 + time;
}

/** The fields that a local and a central header have in common. */
function description(
  time: number,
  crc: number,
  size: number,
  name: Uint8Array,
  extra: number,
): Uint8Array {
  const version = extra > 0 ? ZIP64_VERSION : VERSION;
  return concatBytes([
    packIntegers([2, version], [2, FLAGS], [2, STORED], [4, time]),
    packIntegers([4, crc], [4, size], [4, size], [2, name.length], [2, extra]),
  ]);
}

function localHeader(path: string, time: number): Uint8Array {
  const name = encoder.encode(path);
  return concatBytes([packIntegers([4, SIGNATURES.local]), description(time, 0, 0, name, 0), name]);
}

function descriptor({ crc, size }: ZipEntry): Uint8Array {
  const width = size >= SEE_ZIP64 ? 8 : 4;
  return packIntegers([4, SIGNATURES.descriptor], [4, crc], [width, size], [width, size]);
}

function centralHeader({ path, crc, size, offset }: ZipEntry, time: number): Uint8Array {
  const name = encoder.encode(path);
  const wide = [size, size, offset]
    .filter((value) => value >= SEE_ZIP64)
    .map((value): [8, number] => [8, value]);
  const extra = wide.length
    ? packIntegers([2, ZIP64_EXTRA_ID], [2, 8 * wide.length], ...wide)
    : new Uint8Array();
  return concatBytes([
    packIntegers([4, SIGNATURES.central], [2, UNIX | ZIP64_VERSION]),
    description(time, crc, Math.min(size, SEE_ZIP64), name, extra.length),
    packIntegers([2, 0], [2, 0], [2, 0], [4, READABLE_FILE], [4, Math.min(offset, SEE_ZIP64)]),
    name,
    extra,
  ]);
}

function endRecords(count: number, start: number, size: number): Uint8Array {
  const shortCount = Math.min(count, MOST_SHORT_COUNT);
  const end = concatBytes([
    packIntegers([4, SIGNATURES.end], [4, 0], [2, shortCount], [2, shortCount]),
    packIntegers([4, Math.min(size, SEE_ZIP64)], [4, Math.min(start, SEE_ZIP64)], [2, 0]),
  ]);
  if (count < MOST_SHORT_COUNT && start + size < SEE_ZIP64) return end;
  return concatBytes([
    packIntegers([4, SIGNATURES.end64], [8, 44], [2, ZIP64_VERSION], [2, ZIP64_VERSION], [8, 0]),
    packIntegers([8, count], [8, count], [8, size], [8, start]),
    packIntegers([4, SIGNATURES.locator64], [4, 0], [8, start + size], [4, 1]),
    end,
  ]);
}

/** A zip file of these entries, stored without compression, of any size and count. */
export async function* zipStream(
  entries: AsyncIterable<{ path: string; parts: AsyncIterable<Uint8Array> }>,
): AsyncIterable<Uint8Array> {
  const time = dosTime(new Date());
  const headers: Uint8Array[] = [];
  let offset = 0;
  for await (const { path, parts } of entries) {
    const entry = { path, offset, crc: 0, size: 0 };
    const header = localHeader(path, time);
    offset += header.length;
    yield header;
    for await (const part of parts) {
      entry.crc = crc32(part, entry.crc);
      entry.size += part.length;
      yield part;
    }
    const footer = descriptor(entry);
    offset += entry.size + footer.length;
    yield footer;
    headers.push(centralHeader(entry, time));
  }
  const directory = concatBytes(headers);
  yield concatBytes([directory, endRecords(headers.length, offset, directory.length)]);
}
