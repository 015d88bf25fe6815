import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { concatBytes, type Host, viewOf } from '../../bytes';
import { collect, memoryFile, memoryHost } from '../../testing/files';
import { anyMutation } from '../../testing/tables';
import { expectSuccessOrInputError } from '../testing/read';
import { isXlsx, unpack } from './unpack';
import { listZip } from './zip-reader';
import { zipStream } from './zip-writer';

const utf8 = (text: string) => new TextEncoder().encode(text);
const ROWS = Array.from({ length: 300 }, (_, i) => `${i},${Math.sin(i)}\n`).join('');
const gzip = (content: string | Uint8Array) => new Uint8Array(gzipSync(content));

async function textsIn(name: string, bytes: Uint8Array) {
  const texts: Record<string, string> = {};
  for (const file of await unpack(memoryFile(name, bytes), memoryHost)) {
    texts[file.name] = new TextDecoder().decode(await file.read(0, file.size));
  }
  return texts;
}

async function* streamOf<Item>(items: Item[]) {
  yield* items;
}

function tarEntry(path: string, content: string, kind = '0') {
  const entry = new Uint8Array(512 + Math.ceil(content.length / 512) * 512);
  const parts = { 0: path, 124: content.length.toString(8), 156: kind, 257: 'ustar', 512: content };
  for (const [at, text] of Object.entries(parts)) entry.set(utf8(text), Number(at));
  return entry;
}

/** As in a browser, which fails on anything after the first member. */
function refuseNatively() {
  vi.stubGlobal('DecompressionStream', function () {
    return new TransformStream({ transform: () => Promise.reject(new TypeError('junk')) });
  });
}

afterEach(() => vi.unstubAllGlobals());

test('a plain file and a workbook come back as they are', async () => {
  const workbook = memoryFile('a.xlsx', zipSync({ 'xl/workbook.xml': utf8('<workbook/>') }));
  for (const file of [memoryFile('a.gz', ROWS), memoryFile('empty', ''), workbook]) {
    expect((await unpack(file, memoryHost))[0]).toBe(file);
    expect(await isXlsx(file)).toBe(file === workbook);
  }
});

test.each([false, true])(
  'every member of a gzip file is read (without the platform: %s)',
  async (refuse) => {
    if (refuse) refuseNatively();
    const members = [gzip(ROWS), gzip(''), gzip('last')];
    for (const end of [[], [gzip('')], [new Uint8Array(600)]]) {
      expect(await textsIn('a.csv.gz', concatBytes([...members, ...end]))).toEqual({
        'a.csv': `${ROWS}last`,
      });
    }
  },
);

test('members of a zip file are named under it, and unpacked in turn', async () => {
  const zip = zipSync({
    'dir/é.csv': utf8(ROWS),
    '../stored.csv': [utf8('1'), { level: 0 }],
    'b.csv.gz': gzip('2'),
    _SUCCESS: utf8(''),
    '__MACOSX/._b.csv': utf8('x'),
  });
  expect(await textsIn('a.zip', zip)).toEqual({
    'a.zip/dir/é.csv': ROWS,
    'a.zip/stored.csv': '1',
    'a.zip/b.csv': '2',
    'a.zip/_SUCCESS': '',
  });
});

test('a tar file inside gzip gives its files, with their long names', async () => {
  const entries = [
    tarEntry('./d/', '', '5'),
    tarEntry('./d/a.csv', ROWS),
    tarEntry('x', '17 path=long.csv\n', 'x'),
    tarEntry('short', '1'),
  ];
  expect(await textsIn('a.tgz', gzip(concatBytes(entries)))).toEqual({
    'a.tar/d/a.csv': ROWS,
    'a.tar/long.csv': '1',
  });
});

/** A zip file of one member, with one word of its central header changed. */
function zipWith(at: number, word: number, level: 0 | 6 = 6) {
  const zip = zipSync({ 'a.csv': [utf8(ROWS), { level }] });
  viewOf(zip).setUint32(viewOf(zip).getUint32(zip.length - 6, true) + at, word, true);
  return zip;
}

test.each([
  ['truncated', gzip(ROWS).subarray(0, 900)],
  ['truncated', gzip(ROWS).subarray(0, 10)],
  ['truncated', zipSync({ a: utf8(ROWS) }).subarray(0, 900)],
  ['truncated', tarEntry('a', ROWS).subarray(0, 900)],
  ['CRC', gzip(ROWS).map((byte, i, all) => (i === all.length - 6 ? ~byte : byte))],
  ['CRC', zipWith(16, 1)],
  ['CRC', zipWith(16, 1, 0)],
  ['password', zipWith(8, 1)],
  ['LZMA', zipWith(8, 14 << 16)],
  ['damaged', zipWith(24, 10)],
  ['500 times its size', zipWith(24, 2 ** 31)],
  ['bzip2', utf8('BZh91AY&SY')],
  ['xz', Uint8Array.of(0xfd, ...utf8('7zXZ\0'))],
  ['OpenDocument', zipSync({ 'META-INF/manifest.xml': utf8('') })],
  ['empty', zipSync({})],
  ['nested', [1, 2, 3, 4, 5].reduce((bytes) => gzip(bytes), utf8('1'))],
])('the message says "%s"', async (word, bytes) => {
  await expect(textsIn('a', bytes)).rejects.toThrow(word);
});

test('a gzip bomb is refused long before its end', async () => {
  // The platform's inflater is replaced by one that hands out the same block again and again.
  const block = new Uint8Array(2 ** 20);
  let blocks = 0;
  vi.stubGlobal('DecompressionStream', function () {
    const readable = new ReadableStream({ pull: (stream) => stream.enqueue(block) });
    return { readable, writable: new WritableStream() };
  });
  const host: Host = {
    async spool(name, parts) {
      for await (const part of parts) blocks += part.length / block.length;
      return memoryFile(name, '');
    },
  };
  await expect(unpack(memoryFile('a.gz', gzip('')), host)).rejects.toThrow('past the limit');
  expect(blocks).toBe(1024);
});

test('a changed archive gives its files or a message', async () => {
  for (const bytes of [gzip(ROWS.slice(0, 200)), zipSync({ a: utf8('1,2,3'), b: gzip('4') })]) {
    await fc.assert(
      fc.asyncProperty(anyMutation(bytes), (changed) =>
        expectSuccessOrInputError(textsIn('a', changed)),
      ),
    );
  }
});

test('what zipStream writes is read back', async () => {
  const roundTrip = fc.asyncProperty(
    fc.array(fc.array(fc.string()), { minLength: 1 }),
    async (files) => {
      const entries = files.map((parts, i) => ({
        path: `α/${i}`,
        parts: streamOf(parts.map(utf8)),
      }));
      const texts = await textsIn('z', await collect(zipStream(streamOf(entries))));
      expect(texts).toEqual(
        Object.fromEntries(files.map((parts, i) => [`z/α/${i}`, parts.join('')])),
      );
    },
  );
  await fc.assert(roundTrip);
});

test('zipStream records more than 65,535 entries', async () => {
  const entries = Array.from({ length: 65_600 }, (_, i) => ({ path: `${i}`, parts: streamOf([]) }));
  const zip = await collect(zipStream(streamOf(entries)));
  expect(await listZip(memoryFile('z', zip))).toHaveLength(65_600);
  expect(viewOf(zip).getBigUint64(zip.length - 66, true)).toBe(65_600n);
});

test('the size in a POSIX tar header stands for one too large for the plain field', async () => {
  const file = tarEntry('a.csv', 'ra,dec');
  file.set(utf8('0'), 124);
  const tar = concatBytes([tarEntry('header', '9 size=6\n', 'x'), file, tarEntry('b.csv', 'z')]);
  expect(await textsIn('t', tar)).toEqual({ 't/a.csv': 'ra,dec', 't/b.csv': 'z' });
});
