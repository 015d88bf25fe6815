/** Single requests, with their failures as errors for the user. */
import { InputError, messageOf } from '../engine/errors';
import { TransientError } from './retry';

const BUSY_STATUSES = [408, 429, 502, 503, 504];
/** Node's codes for a connection that broke, unlike one to an address that is wrong. */
const DROPPED_CODES = /^(ECONNRESET|ECONNABORTED|EPIPE|UND_ERR_SOCKET)$/;
const TRY_LATER = 'Try again later, or download the file and open that.';

const inPage = (): boolean => 'location' in globalThis;

function detailOf(error: unknown): string {
  return messageOf((error as Error).cause ?? error);
}

export function droppedError(url: string, detail: string): TransientError {
  const cause = `The connection kept breaking (${detail}).`;
  return new TransientError({ file: url, cause, remedy: TRY_LATER });
}

/** For a request of a kind that this server has never answered, so that waiting may be useless. */
function unreachable(url: string, error: unknown): InputError {
  const remedy = 'Check the address, or download the file and open that.';
  if (inPage()) {
    // A page cannot tell a dropped connection from a request that CORS forbids.
    const cause =
      'The browser could not read this address. Either the server is out of reach, or it does not let other sites read its files (CORS).';
    return new TransientError({ file: url, cause, remedy }, { maxRetries: 1 });
  }
  const { code = '' } = ((error as Error).cause ?? {}) as { code?: string };
  if (DROPPED_CODES.test(code)) return droppedError(url, detailOf(error));
  const cause = `The address could not be read (${detailOf(error)}).`;
  return new InputError({ file: url, cause, remedy });
}

/** Retry-After is in seconds, or a date, which is measured by the server's own clock. */
function retryAfterMs(headers: Headers): number {
  const text = headers.get('retry-after') ?? '';
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000;
  return Date.parse(text) - (Date.parse(headers.get('date') ?? '') || Date.now()) || 0;
}

/** `hasAnswered` says that the address is known to work, so a failure to connect may pass. */
export function send(url: string, init: RequestInit, hasAnswered: boolean): Promise<Response> {
  return fetch(url, { ...init, credentials: 'omit' }).catch((error: unknown) => {
    throw hasAnswered ? droppedError(url, detailOf(error)) : unreachable(url, error);
  });
}

/** Frees the connection of a response whose body is not wanted, even if it has broken. */
export async function discard(response: Response): Promise<void> {
  await response.body?.cancel().catch(() => undefined);
}

export async function requireOk(url: string, response: Response): Promise<void> {
  if (response.ok) return;
  await discard(response);
  const { status, statusText, headers } = response;
  const cause = `The server answered ${`${status} ${statusText}`.trim()}.`;
  if (!BUSY_STATUSES.includes(status)) {
    throw new InputError({ file: url, cause, remedy: 'Check the address.' });
  }
  const advice = { waitMs: retryAfterMs(headers) };
  throw new TransientError({ file: url, cause, remedy: TRY_LATER }, advice);
}

export async function* bodyOf(url: string, response: Response): AsyncGenerator<Uint8Array> {
  const reader = response.body?.getReader();
  try {
    while (reader) {
      const { done, value } = await reader.read().catch((error: unknown) => {
        throw droppedError(url, detailOf(error));
      });
      if (done) return;
      yield value;
    }
  } finally {
    await reader?.cancel().catch(() => undefined);
  }
}

/** What tells one state of a file from another. A proxy may weaken "x" to W/"x" at any time. */
export function versionOf({ headers }: Response): string | null {
  return headers.get('etag')?.replace(/^W\//, '') ?? headers.get('last-modified');
}

/** Undefined when there is none to see: CORS hides it from a page unless the server exposes it. */
export function contentRangeOf({
  headers,
}: Response): { start: number; end: number; size?: number } | undefined {
  const found = /^bytes[ =]*(\d+)-(\d+)(?:\/(\d+))?/i.exec(headers.get('content-range') ?? '');
  if (!found) return undefined;
  const [, first, last, size] = found;
  return { start: Number(first), end: Number(last) + 1, size: size ? Number(size) : undefined };
}
