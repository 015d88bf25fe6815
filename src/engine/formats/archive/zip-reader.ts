import { blocksOf, type Bytes, concatBytes, type Host, type InputFile, viewOf } from '../../bytes';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import { check, explainDamage, FETCH_AGAIN, hasMagic, packIntegers } from '../binary';
import { crc32 } from './crc32';
import { gunzip } from './gzip';
import { SEE_ZIP64, SIGNATURES, ZIP64_EXTRA_ID, type ZipEntry } from './zip-records';

export interface ZipMember extends ZipEntry {
  method: number;
  encrypted: boolean;
  packedSize: number;
}

const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const LONGEST_COMMENT = 0xffff;
const [STORED, DEFLATED] = [0, 8];
const OTHER_METHODS: Record<number, string> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'xz',
  98: 'PPMd',
};
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);

export function isZip(head: Uint8Array): boolean {
  return ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'].some((magic) => hasMagic(head, magic));
}

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

async function readDirectory(name: string, bytes: Bytes): Promise<Uint8Array> {
  const tailBytes = Math.min(bytes.size, LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT);
  const tail = viewOf(await bytes.read(bytes.size - tailBytes, bytes.size));
  let at = tail.byteLength - END_BYTES;
  while (at >= 0 && tail.getUint32(at, true) !== SIGNATURES.end) at--;
  if (at < 0) {
    const cause = 'The zip file is truncated: the list of its files, at the end, is missing.';
    throw new InputError({ file: name, cause, remedy: FETCH_AGAIN });
  }
  let [size, start] = [tail.getUint32(at + 12, true), tail.getUint32(at + 16, true)];
  if (at >= LOCATOR_BYTES && tail.getUint32(at - LOCATOR_BYTES, true) === SIGNATURES.locator64) {
    const recordAt = uint64(tail, at - 12);
    check(recordAt + 56 <= bytes.size, 'its zip64 record is outside the file');
    const record = viewOf(await bytes.read(recordAt, recordAt + 56));
    [size, start] = [uint64(record, 40), uint64(record, 48)];
  } else check(tail.getUint16(at + 4, true) === 0, 'it is one part of a split archive');
  check(
    start + size <= bytes.size && size <= LIMITS.blockBytes,
    'its list of files is outside the file',
  );
  return bytes.read(start, start + size);
}

/** Old tools wrote names in the local code page, which the file does not record. */
function nameOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes);
  }
}

function applyZip64(member: ZipMember, extra: DataView): ZipMember {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== ZIP64_EXTRA_ID) continue;
    const wide = (['size', 'packedSize', 'offset'] as const).filter(
      (key) => member[key] === SEE_ZIP64,
    );
    wide.forEach((key, i) => (member[key] = uint64(extra, at + 4 + 8 * i)));
  }
  return member;
}

/** The files in a zip file, without its folders. */
export function listZip(file: InputFile): Promise<ZipMember[]> {
  return explainDamage({ format: 'zip', file: file.name, bytes: file }, async (bytes) => {
    const directory = await readDirectory(file.name, bytes);
    const view = viewOf(directory);
    const members: ZipMember[] = [];
    for (let at = 0; at < directory.length;) {
      check(view.getUint32(at, true) === SIGNATURES.central, 'its list of files is corrupt');
      const nameEnd = at + 46 + view.getUint16(at + 28, true);
      const extraEnd = nameEnd + view.getUint16(at + 30, true);
      const member = {
        path: nameOf(directory.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
        encrypted: (view.getUint16(at + 8, true) & 1) === 1,
        method: view.getUint16(at + 10, true),
        crc: view.getUint32(at + 16, true),
        packedSize: view.getUint32(at + 20, true),
        size: view.getUint32(at + 24, true),
        offset: view.getUint32(at + 42, true),
      };
      members.push(applyZip64(member, viewOf(directory.subarray(nameEnd, extraEnd))));
      at = extraEnd + view.getUint16(at + 32, true);
    }
    return members.filter(({ path }) => !path.endsWith('/'));
  });
}

function checkReadable({ encrypted, method }: ZipMember, name: string): void {
  if (!encrypted && (method === STORED || method === DEFLATED)) return;
  const cause = encrypted
    ? 'It is encrypted with a password.'
    : `It is compressed with ${OTHER_METHODS[method] ?? `method ${method}`}, which Skysift cannot unpack.`;
  throw new InputError({ file: name, cause, remedy: 'Unzip it yourself and open the result.' });
}

function dataStart(file: InputFile, member: ZipMember, name: string): Promise<number> {
  return explainDamage({ format: 'zip', file: name, bytes: file }, async (bytes) => {
    check(member.offset + 30 <= bytes.size, 'its header is outside the file');
    const header = viewOf(await bytes.read(member.offset, member.offset + 30));
    check(header.getUint32(0, true) === SIGNATURES.local, 'its header is missing');
    const start = member.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    check(start + member.packedSize <= bytes.size, 'it runs past the end of the file');
    return start;
  });
}

async function* storedBlocks(data: InputFile, crc: number): AsyncGenerator<Uint8Array> {
  let actual = 0;
  for await (const block of blocksOf(data)) {
    actual = crc32(block, actual);
    yield block;
  }
  if (actual === crc) return;
  const cause = 'The data is damaged: it fails its CRC checksum.';
  throw new InputError({ file: data.name, cause, remedy: FETCH_AGAIN });
}

/** Deflated data between a gzip header and trailer, so that the platform checks the CRC as well. */
function asGzip(data: InputFile, { crc, size }: ZipMember): InputFile {
  const trailer = packIntegers([4, crc], [4, size % 2 ** 32]);
  const trailerAt = GZIP_HEADER.length + data.size;
  const within = (at: number): number => Math.max(0, Math.min(at - GZIP_HEADER.length, data.size));
  return {
    name: data.name,
    size: trailerAt + trailer.length,
    read: async (start, end) =>
      concatBytes([
        GZIP_HEADER.subarray(start, end),
        await data.read(within(start), within(end)),
        trailer.subarray(Math.max(0, start - trailerAt), Math.max(0, end - trailerAt)),
      ]),
  };
}

/** One member as a spooled file called `name`. */
export async function unzip(
  file: InputFile,
  member: ZipMember,
  name: string,
  host: Host,
): Promise<InputFile> {
  checkReadable(member, name);
  const start = await dataStart(file, member, name);
  const data: InputFile = {
    name,
    size: member.packedSize,
    read: (from, to) => file.read(start + from, start + to),
  };
  return member.method === STORED || data.size === 0
    ? host.spool(name, storedBlocks(data, member.crc))
    : gunzip(asGzip(data, member), name, host, member.size);
}
