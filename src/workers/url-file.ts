import type { InputFile, Source, Store } from '../engine/bytes';
import { InputError } from '../engine/errors';
import { bodyOf, contentRangeOf, discard, droppedError, requireOk, send, versionOf } from './http';
import { type RetryOptions, TransientError, withRetries } from './retry';

/** A smaller file is downloaded whole, which is quicker than asking for its parts one by one. */
const RANGE_FROM_BYTES = 16 << 20;

export function changedError(file: string): InputError {
  return new InputError({
    file,
    cause: 'The file has changed, moved or been deleted since it was opened.',
    remedy: 'Open it again.',
  });
}

type UrlSource = Source & { kind: 'url' };

function rangeRequest(start: number, end: number): RequestInit {
  // Through the cache, a browser would queue the ranges of one address behind each other.
  return { headers: { range: `bytes=${start}-${end - 1}` }, cache: 'no-store' };
}

function wrongPartError(url: string, start: number, end: number, sent: string): InputError {
  return new InputError({
    file: url,
    cause: `The server was asked for bytes ${start} to ${end - 1}, and sent ${sent}.`,
    remedy: 'Download the file and open that.',
  });
}

/** Why a response is not the start of that range of the file as it was opened, if it is not. */
function faultOf(
  response: Response,
  { name, size, url, version }: UrlSource,
  start: number,
  end: number,
): InputError | undefined {
  const range = contentRangeOf(response);
  if (versionOf(response) !== version || (range?.size ?? size) !== size) return changedError(name);
  if (response.status !== 206) return wrongPartError(url, start, end, 'the whole file');
  if (!range || (range.start === start && range.end <= end)) return undefined;
  return wrongPartError(url, start, end, `bytes ${range.start} to ${range.end - 1}`);
}

/** Fills `room` with the bytes from `start`, as far as one response goes, and gives their number. */
async function readSome(source: UrlSource, room: Uint8Array, start: number): Promise<number> {
  const { name, url } = source;
  const end = start + room.length;
  const response = await send(url, rangeRequest(start, end), true);
  if (response.status !== 416) await requireOk(url, response);
  const fault = response.ok ? faultOf(response, source, start, end) : changedError(name);
  if (fault) {
    await discard(response);
    throw fault;
  }
  const promised = (contentRangeOf(response)?.end ?? end) - start;
  let filled = 0;
  try {
    for await (const part of bodyOf(url, response)) {
      if (filled + part.length > promised) throw wrongPartError(url, start, end, 'more');
      room.set(part, filled);
      filled += part.length;
    }
  } catch (error) {
    // What came before the connection broke is good.
    if (!(error instanceof TransientError) || filled === 0) throw error;
  }
  if (filled === 0) throw droppedError(url, 'no bytes came');
  return filled;
}

export function urlFile(source: UrlSource, options: RetryOptions = {}): InputFile {
  const { name, size } = source;
  return {
    name,
    size,
    async read(start, end) {
      const bytes = new Uint8Array(Math.max(0, Math.min(end, size) - start));
      for (let at = 0; at < bytes.length;) {
        at += await withRetries(() => readSome(source, bytes.subarray(at), start + at), options);
      }
      return bytes;
    },
  };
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

/** The file as one to read in place, if the server sends ranges of it. */
async function rangedSource(
  url: string,
  size: number,
  options: RetryOptions,
): Promise<UrlSource | undefined> {
  // Asking for the last byte also proves that the stated length is that of the file itself.
  const init = { ...rangeRequest(size - 1, size + 1), signal: options.signal };
  const part = await withRetries(async () => {
    const response = await send(url, init, false);
    await requireOk(url, response);
    await discard(response);
    return response;
  }, options).catch(() => undefined);
  if (!part) return undefined;
  const source: UrlSource = { kind: 'url', name: nameOf(url), size, url, version: versionOf(part) };
  const isOneByte = contentRangeOf(part) ?? part.headers.get('content-length') === '1';
  return isOneByte && !faultOf(part, source, size - 1, size) ? source : undefined;
}

async function* withProgress(
  parts: AsyncIterable<Uint8Array>,
  size: number,
  onProgress?: (share: number) => void,
): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const part of parts) {
    bytes += part.length;
    onProgress?.(size > 0 ? Math.min(1, bytes / size) : 0);
    yield part;
  }
}

/**
 * A source that is read by range requests where the server allows, and else a download. A download
 * that breaks turns to ranges if it can, and else starts again.
 */
export async function sourceOfUrl(
  url: string,
  store: Store,
  options: RetryOptions & { onProgress?(share: number): void } = {},
): Promise<Source> {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new InputError({
      file: url,
      cause: 'This is not a web address.',
      remedy: 'Give one that starts with https:// or http://.',
    });
  }
  let [hasAnswered, hasDownloaded] = [false, false];
  return withRetries(async () => {
    const whole = await send(url, { signal: options.signal }, hasAnswered);
    hasAnswered = true;
    await requireOk(url, whole);
    const length = Number(whole.headers.get('content-length'));
    const size = contentRangeOf(whole)?.size ?? length;
    const isPart = whole.status === 206 && size > length;
    const wantsRanges = size >= RANGE_FROM_BYTES || isPart || (hasDownloaded && size > 0);
    const mayRange = wantsRanges && !whole.headers.has('content-encoding');
    const ranged = mayRange && (await rangedSource(url, size, options));
    if (ranged || isPart) {
      await discard(whole);
      if (ranged) return ranged;
      throw wrongPartError(url, 0, size, 'only a part');
    }
    hasDownloaded = true;
    return store.save(nameOf(url), withProgress(bodyOf(url, whole), size, options.onProgress));
  }, options);
}
