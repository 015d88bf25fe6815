import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { blobStore } from './browser/store';
import { sourceOfUrl } from './url-file';

const LARGE = Buffer.alloc(17 << 20, 'abcdefg');

async function serve({ ranges = true, body = LARGE } = {}) {
  const state = { etag: 'one' };
  const server = createServer((request, response) => {
    if (request.url !== '/my%20stars.csv') return void response.writeHead(404).end();
    const [, first, last] = (ranges && /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? '')) || [];
    const part = first ? body.subarray(Number(first), Number(last) + 1) : body;
    response
      .writeHead(first ? 206 : 200, { 'content-length': part.length, etag: state.etag })
      .end(part);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return {
    state,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/my%20stars.csv`,
  };
}

test.each([
  ['url', { ranges: true }],
  ['blob', { ranges: false }],
  ['blob', { body: LARGE.subarray(0, 100) }],
])('only a large file on a server with ranges is read in place (%s)', async (kind, options) => {
  const source = await sourceOfUrl((await serve(options)).url, blobStore);
  expect([source.kind, source.name]).toEqual([kind, 'my stars.csv']);
  expect(new TextDecoder().decode(await blobStore.open(source).read(8, 11))).toBe('bcd');
});

test('a file that changes on the server is not mixed with its old parts', async () => {
  const { url, state } = await serve();
  const file = blobStore.open(await sourceOfUrl(url, blobStore));
  state.etag = 'two';
  await expect(file.read(0, 10)).rejects.toThrow(/has changed/);
});

test('a missing file and a wrong kind of address say so', async () => {
  const { url } = await serve();
  await expect(sourceOfUrl(`${url}x`, blobStore)).rejects.toThrow(/answered 404/);
  await expect(sourceOfUrl('stars.csv', blobStore)).rejects.toThrow(/not a web address/);
});
