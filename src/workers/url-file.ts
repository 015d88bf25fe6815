import type { InputFile, Source, Store } from '../engine/bytes';
import { InputError, messageOf } from '../engine/errors';

/** A smaller file is downloaded whole, which is quicker than asking for its parts one by one. */
const RANGE_FROM_BYTES = 16 << 20;

export function changedError(file: string): InputError {
  return new InputError({
    file,
    cause: 'The file has changed, moved or been deleted since it was opened.',
    remedy: 'Open it again.',
  });
}

function unreachable(url: string, error: unknown): InputError {
  const inPage = 'location' in globalThis;
  return new InputError({
    file: url,
    cause: inPage
      ? 'The browser could not read this address. Either the server is out of reach, or it does not let other sites read its files (CORS).'
      : `The address could not be read (${messageOf((error as Error).cause ?? error)}).`,
    remedy: 'Check the address, or download the file and open that.',
  });
}

async function request(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, { ...init, credentials: 'omit' }).catch((error: unknown) => {
    init.signal?.throwIfAborted();
    throw unreachable(url, error);
  });
  if (response.ok) return response;
  const cause = `The server answered ${`${response.status} ${response.statusText}`.trim()}.`;
  throw new InputError({ file: url, cause, remedy: 'Check the address.' });
}

function versionOf({ headers }: Response): string | null {
  return headers.get('etag') ?? headers.get('last-modified');
}

function requestRange(
  url: string,
  start: number,
  end: number,
  signal?: AbortSignal,
): Promise<Response> {
  // Through the cache, a browser would queue the ranges of one address behind each other.
  return request(url, {
    headers: { range: `bytes=${start}-${end - 1}` },
    cache: 'no-store',
    signal,
  });
}

export function urlFile({ name, size, url, version }: Source & { kind: 'url' }): InputFile {
  return {
    name,
    size,
    async read(start, end) {
      const stop = Math.min(end, size);
      if (stop <= start) return new Uint8Array();
      const response = await requestRange(url, start, stop);
      if (response.status !== 206 || versionOf(response) !== version) {
        await response.body?.cancel();
        throw changedError(name);
      }
      const body = await response.arrayBuffer().catch((error: unknown) => {
        throw unreachable(url, error);
      });
      if (body.byteLength !== stop - start) throw changedError(name);
      return new Uint8Array(body);
    },
  };
}

async function* bodyOf(
  url: string,
  response: Response,
  onBytes: (bytes: number) => void,
): AsyncGenerator<Uint8Array> {
  const reader = response.body?.getReader();
  for (let bytes = 0; reader;) {
    const { done, value } = await reader.read().catch((error: unknown) => {
      throw (error as Error).name === 'AbortError' ? error : unreachable(url, error);
    });
    if (done) return;
    onBytes((bytes += value.length));
    yield value;
  }
}

function nameOf(url: string): string {
  const { pathname, hostname } = new URL(url);
  const last = pathname.split('/').findLast(Boolean) ?? hostname;
  try {
    return decodeURIComponent(last).replaceAll('/', '_');
  } catch {
    return last;
  }
}

/** A source that is read by range requests where the server allows, and else a download. */
export async function sourceOfUrl(
  url: string,
  store: Store,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?(share: number): void } = {},
): Promise<Source> {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new InputError({
      file: url,
      cause: 'This is not a web address.',
      remedy: 'Give one that starts with https:// or http://.',
    });
  }
  const whole = await request(url, { signal });
  const size = Number(whole.headers.get('content-length'));
  if (size >= RANGE_FROM_BYTES && !whole.headers.has('content-encoding')) {
    // Asking for the last byte also proves that the stated length is that of the file itself.
    const part = await requestRange(url, size - 1, size + 1, signal).catch(() => undefined);
    const ranged = part?.status === 206 && part.headers.get('content-length') === '1';
    await part?.body?.cancel();
    if (part && ranged) {
      await whole.body?.cancel();
      return { kind: 'url', name: nameOf(url), size, url, version: versionOf(part) };
    }
  }
  const report = (bytes: number): void => onProgress?.(size > 0 ? Math.min(1, bytes / size) : 0);
  return store.save(nameOf(url), bodyOf(url, whole, report));
}
