import { z } from 'zod';
import { InputError } from '../errors';
import type { OutsideOrigin } from '../recipe/origins';
import { files } from '../recipe/origins/files';
import { conform, damaged, parseJson, requireVersion } from './check';
import { type Payload, payloadText, parsePayload } from './payload';

const LINK_VERSION = 1;
const FILE = 'The link';
/** What a link may inflate to. One that Skysift makes stays far below. */
export const MAX_INFLATED_BYTES = 8 << 20;
/** Input is fed in pieces this small, so that little is inflated past the limit. */
const PIECE_BYTES = 1024;

/** A small file that travels in a link, as the data of the table with this origin. */
export interface LinkedFile {
  origin: OutsideOrigin;
  name: string;
  blob: Blob;
}

const fileHeadSchema = z.strictObject({ origin: files.schema, name: z.string().min(1) });
const MAX_FILES = 20;
const NEWLINE = 10;

async function deflate(parts: BlobPart[]): Promise<string> {
  const deflated = new Blob(parts).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The fragment of a link, `#` included: its version, then JSON, deflated and in base64url. */
export async function linkFragment(payload: Payload): Promise<string> {
  return `#view=${LINK_VERSION}.${await deflate([payloadText(payload)])}`;
}

/** What is added to a fragment to carry a file: a line of JSON and the bytes, packed alike. */
export async function fileFragment({ origin, name, blob }: LinkedFile): Promise<string> {
  return `&file=${await deflate([`${JSON.stringify({ origin, name })}\n`, blob])}`;
}

async function inflate(base64url: string): Promise<Blob> {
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
  return new Blob(parts);
}

function unpack(data: string): Promise<Blob> {
  return inflate(data).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    throw new InputError({
      file: FILE,
      cause: 'It is cut short or damaged.',
      remedy: 'Copy all of it, or ask for it to be shared again.',
    });
  });
}

export async function parseLink(fragment: string): Promise<Payload> {
  // Mail programs let a sentence's full stop or bracket into a link.
  const [, version, data = ''] = /^#view=(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  requireVersion(Number(version) || 0, LINK_VERSION, FILE);
  return parsePayload(await (await unpack(data)).text(), FILE);
}

export async function filesInLink(fragment: string): Promise<LinkedFile[]> {
  const parts = [...fragment.matchAll(/&file=([\w-]*)/g)];
  if (parts.length > MAX_FILES) throw damaged(FILE, `It holds more than ${MAX_FILES} files.`);
  const found: LinkedFile[] = [];
  for (const [, data] of parts) {
    const whole = await unpack(data);
    const end = new Uint8Array(await whole.arrayBuffer()).indexOf(NEWLINE);
    const head = conform(fileHeadSchema, parseJson(await whole.slice(0, end).text(), FILE), FILE);
    found.push({ ...head, blob: whole.slice(end + 1) });
  }
  return found;
}
