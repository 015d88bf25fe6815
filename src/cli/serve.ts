import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { InputError, messageOf } from '../engine/errors';
import { PAGE_FOLDER } from './page-folder';

const HOST = '127.0.0.1';
const USUAL_PORT = 4747;

/** Serves the built page. Without a port it takes the usual one or, if that is busy, any. */
export async function serve(port?: number): Promise<void> {
  const server = createServer(sirv(PAGE_FOLDER, { dev: true, etag: true }));
  const listen = (at: number): Promise<unknown> => once(server.listen(at, HOST), 'listening');
  await listen(port ?? USUAL_PORT).catch((error: unknown) => {
    if (port === undefined) return listen(0);
    throw new InputError({
      cause: `Port ${port} cannot be used (${messageOf(error)}).`,
      remedy: 'Choose another with --port.',
    });
  });
  process.stdout.write(`Skysift is at http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
  process.stderr.write('Press Ctrl-C to stop.\n');
}
