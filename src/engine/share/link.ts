import { InputError } from '../errors';
import { damaged, requireVersion } from './check';
import { type Payload, payloadText, parsePayload } from './payload';

const LINK_VERSION = 1;
const FILE = 'The link';
/** What a link may inflate to. One that Skysift makes stays far below. */
export const MAX_INFLATED_BYTES = 8 << 20;
/** Input is fed in pieces this small, so that little is inflated past the limit. */
const PIECE_BYTES = 1024;

/** The fragment of a link, `#` included: its version, then JSON, deflated and in base64url. */
export async function linkFragment(payload: Payload): Promise<string> {
  const deflated = new Blob([payloadText(payload)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const safe = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#view=${LINK_VERSION}.${safe}`;
}

async function inflate(base64url: string): Promise<string> {
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  let [fed, inflated] = [0, 0];
  const pieces = new ReadableStream<BufferSource>({
    pull: (to) =>
      fed < bytes.length ? to.enqueue(bytes.subarray(fed, (fed += PIECE_BYTES))) : to.close(),
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts: BlobPart[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    parts.push(next.value);
    if ((inflated += next.value.length) <= MAX_INFLATED_BYTES) continue;
    await reader.cancel();
    throw damaged(
      FILE,
      `It holds more than ${MAX_INFLATED_BYTES >> 20} MiB, as no link of Skysift does.`,
    );
  }
  return new Blob(parts).text();
}

export async function parseLink(fragment: string): Promise<Payload> {
  // Mail programs let a sentence's full stop or bracket into a link.
  const [, version, data = ''] = /^#view=(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  requireVersion(Number(version) || 0, LINK_VERSION, FILE);
  const text = await inflate(data).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    throw new InputError({
      file: FILE,
      cause: 'It is cut short or damaged.',
      remedy: 'Copy all of it, or ask for it to be shared again.',
    });
  });
  return parsePayload(text, FILE);
}
