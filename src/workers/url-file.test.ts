import { once } from 'node:events';
import { createServer, type OutgoingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Source } from '../engine/bytes';
import { blobStore } from './browser/store';
import { sourceOfUrl, urlFile } from './url-file';

const LARGE = Buffer.alloc(17 << 20, 'abcdefg');
const SMALL = LARGE.subarray(0, 100);

/** What the server would answer, for a fault to change. */
interface Answer {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
  start: number;
}

type Fault = (response: ServerResponse, answer: Answer) => void;

const answer: Fault = (response, { status, headers, body }) =>
  response.writeHead(status, { ...headers, 'content-length': body.length }).end(body);
const busy =
  (status: number, headers = {}): Fault =>
  (response) =>
    response.writeHead(status, headers).end('Busy');
const hangUp: Fault = (response) => response.destroy();
const dropAfter =
  (bytes: number): Fault =>
  (response, { status, headers, body }) => {
    response.writeHead(status, { ...headers, 'content-length': body.length, connection: 'close' });
    response.write(body.subarray(0, bytes), () => response.socket?.end());
  };
const withHeaders =
  (headers: OutgoingHttpHeaders): Fault =>
  (response, own) =>
    answer(response, { ...own, headers: { ...own.headers, ...headers } });
const atMost =
  (bytes: number): Fault =>
  (response, own) => {
    const body = own.body.subarray(0, bytes);
    const range = `bytes ${own.start}-${own.start + body.length - 1}/${SMALL.length}`;
    withHeaders({ 'content-range': range })(response, { ...own, status: 206, body });
  };
const always = (fault: Fault) => Array<Fault>(100).fill(fault);

/** Each of `faults` spoils one request, in turn. The waits are recorded, and take no time. */
async function serve({ ranges = true, body = SMALL, faults = [] as Fault[] } = {}) {
  const asked: (string | undefined)[] = [];
  const server = createServer(({ url, headers: { range } }, response) => {
    if (url !== '/my%20stars.csv') return void response.writeHead(404).end();
    const [, first, last] = (ranges && /bytes=(\d+)-(\d+)/.exec(range ?? '')) || [];
    const start = Number(first ?? 0);
    const part = first ? body.subarray(start, Number(last) + 1) : body;
    const headers = {
      etag: '"one"',
      ...(first && { 'content-range': `bytes ${start}-${start + part.length - 1}/${body.length}` }),
    };
    const respond = faults[asked.push(range) - 1] ?? answer;
    respond(response, { status: first ? 206 : 200, headers, body: part, start });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/my%20stars.csv`;
  const waits: number[] = [];
  const options = { sleep: async (ms: number) => void waits.push(ms) };
  const fileOf = (source: Source) =>
    source.kind === 'url' ? urlFile(source, options) : blobStore.open(source);
  const opened = fileOf({ kind: 'url', name: 'a.csv', size: body.length, url, version: '"one"' });
  return {
    url,
    asked,
    waits,
    open: () => sourceOfUrl(url, blobStore, options),
    read: async (start: number, end: number) => Buffer.from(await opened.read(start, end)),
    readAll: async () => {
      const file = fileOf(await sourceOfUrl(url, blobStore, options));
      return Buffer.from(await file.read(0, file.size));
    },
  };
}

describe('opening', () => {
  test.each([
    ['url', { body: LARGE }],
    ['blob', { body: LARGE, ranges: false }],
    ['blob', {}],
    ['url', { body: LARGE, faults: [answer, busy(503), hangUp] }],
    ['url', { body: LARGE, faults: always(withHeaders({ etag: 'W/"one"' })).slice(0, 2) }],
  ])('only a large file on a server with ranges is read in place (%s)', async (kind, options) => {
    const source = await (await serve(options)).open();
    expect([source.kind, source.name]).toEqual([kind, 'my stars.csv']);
    expect(new TextDecoder().decode(await blobStore.open(source).read(8, 11))).toBe('bcd');
  });

  test('a missing file and a wrong kind of address say so at once', async () => {
    const { url } = await serve();
    const sleep = vi.fn();
    await expect(sourceOfUrl(`${url}x`, blobStore, { sleep })).rejects.toThrow(/answered 404/);
    await expect(sourceOfUrl('stars.csv', blobStore)).rejects.toThrow(/not a web address/);
    expect(sleep).not.toHaveBeenCalled();
  });

  test('a download that breaks starts again where there are no ranges', async () => {
    const { readAll, asked } = await serve({ ranges: false, faults: [hangUp, dropAfter(40)] });
    expect(await readAll()).toEqual(SMALL);
    expect(asked.filter((range) => !range)).toHaveLength(3);
  });

  test.each([
    ['always breaks', dropAfter(30)],
    ['comes as a part', atMost(30)],
  ])('a download that %s is finished by ranges', async (_, fault) => {
    expect(await (await serve({ faults: always(fault) })).readAll()).toEqual(SMALL);
  });

  test('a download that never ends is an error, and not a short file', async () => {
    const { open } = await serve({ ranges: false, faults: always(dropAfter(30)) });
    await expect(open()).rejects.toThrow(/connection kept breaking/);
  });

  test('in a page, what may be CORS is explained within a second', async () => {
    vi.stubGlobal('location', {});
    onTestFinished(() => void vi.unstubAllGlobals());
    const { open, waits } = await serve({ faults: always(hangUp) });
    await expect(open()).rejects.toThrow(/CORS/);
    expect(waits).toHaveLength(1);
    expect(waits[0]).toBeLessThan(1000);
    const answered = await serve({ faults: [busy(503), hangUp, hangUp, hangUp] });
    expect(await answered.readAll()).toEqual(SMALL);
  });

  test('cancelling ends a wait', async () => {
    const { url, asked } = await serve({ faults: always(busy(429, { 'retry-after': '30' })) });
    const controller = new AbortController();
    const timer = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timer.mockRestore());
    const opening = sourceOfUrl(url, blobStore, { signal: controller.signal });
    await vi.waitFor(() => expect(timer).toHaveBeenCalledWith(expect.anything(), 30_000), 60_000);
    controller.abort();
    const pending = new Promise((resolve) => setImmediate(resolve));
    await expect(Promise.race([opening, pending])).rejects.toMatchObject({ name: 'AbortError' });
    expect(asked).toHaveLength(1);
  });
});

describe.each(['read', 'readAll'] as const)('a busy server (%s)', (way) => {
  test('is asked again, after waits that grow', async () => {
    const server = await serve({ faults: [busy(429), busy(502), hangUp, busy(503), busy(504)] });
    expect(await server[way](0, 100)).toEqual(SMALL);
    expect(server.waits.map((ms) => Math.ceil(Math.log2(ms / 500)) + 0)).toEqual([0, 1, 2, 3, 4]);
  });

  test('is given up in the end', async () => {
    const server = await serve({ faults: always(busy(503)) });
    await expect(server[way](0, 100)).rejects.toThrow(/answered 503.*Try again later/);
    expect(server.asked).toHaveLength(6);
  });

  test('gets the wait that it asks for, up to half a minute', async () => {
    const date = 'Wed, 21 Oct 2015 07:28:00 GMT';
    const waits = ['7', 'Wed, 21 Oct 2015 07:28:12 GMT', '86400', 'soon'];
    const server = await serve({
      faults: waits.map((wait) => busy(429, { 'retry-after': wait, date })),
    });
    await server[way](0, 100);
    expect(server.waits).toEqual([7000, 12_000, 30_000, expect.closeTo(3500, -3)]);
  });
});

describe('a range', () => {
  const hidden: Fault = (response, own) =>
    answer(response, { ...own, headers: { etag: '"one"' }, body: own.body.subarray(0, 30) });

  test.each([
    ['is short', atMost(30)],
    ['is short, with its Content-Range hidden', hidden],
    ['breaks off', dropAfter(30)],
  ])('that %s is continued where it ended', async (_, fault) => {
    const { read, asked } = await serve({ faults: [fault, fault] });
    expect(await read(10, 90)).toEqual(SMALL.subarray(10, 90));
    expect(asked).toEqual(['bytes=10-89', 'bytes=40-89', 'bytes=70-89']);
  });

  test.each([{ etag: 'W/"one"' }, { 'content-range': 'bytes 10-19/*' }])(
    'with %o is of the same file',
    async (headers) => {
      const { read } = await serve({ faults: [withHeaders(headers)] });
      expect(await read(10, 20)).toEqual(SMALL.subarray(10, 20));
    },
  );

  test.each<[string, Fault, RegExp]>([
    ['another ETag', withHeaders({ etag: '"two"' }), /has changed/],
    ['another total', withHeaders({ 'content-range': 'bytes 10-19/101' }), /has changed/],
    ['no such bytes', busy(416), /has changed/],
    [
      'other bytes',
      withHeaders({ 'content-range': 'bytes 0-9/100' }),
      /asked for bytes 10 to 19, and sent bytes 0 to 9/,
    ],
    [
      'the whole file',
      (response, own) => answer(response, { ...own, status: 200, body: SMALL }),
      /sent the whole file/,
    ],
    ['too many bytes', (response, own) => answer(response, { ...own, body: SMALL }), /sent more/],
  ])('answered with %s is refused, and not mixed in', async (_, fault, message) => {
    const { read, asked } = await serve({ faults: [fault] });
    await expect(read(10, 20)).rejects.toThrow(message);
    expect(asked).toHaveLength(1);
  });

  test('that is always empty is given up', async () => {
    const empty: Fault = (response, own) => answer(response, { ...own, body: Buffer.alloc(0) });
    await expect((await serve({ faults: always(empty) })).read(0, 9)).rejects.toThrow(/no bytes/);
  });
});
