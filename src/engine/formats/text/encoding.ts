import { blocksOf, type Host, type InputFile } from '../../bytes';
import { InputError } from '../../errors';
import type { ReadOptions } from '../read-options';

export type Encoding = NonNullable<ReadOptions['encoding']>;

export const MIXED_ENCODING = 'Some text is not UTF-8, and was read as Windows-1252.';

const PROBE_BYTES = 1 << 16;
const REPLACEMENT = '\ufffd';

/** Bytes 0x80 to 0x9f. Node 20 decodes them as Latin-1 control codes, whatever the label. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const latin1 = new TextDecoder('windows-1252');

function decodeWindows1252(bytes: Uint8Array): string {
  return latin1
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
}

/** Undefined when the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes);
  if (!text.includes(REPLACEMENT)) return text;
  const again = new TextEncoder().encode(text);
  return again.length === bytes.length && again.every((byte, i) => byte === bytes[i])
    ? text
    : undefined;
}

/** UTF-8 where the bytes are that, and Windows-1252 where they are not. */
function decodeMixed(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const length = lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const character =
      lead < 0x80 ? String.fromCharCode(lead) : decodeUtf8(bytes.subarray(at, at + length));
    text += character ?? decodeWindows1252(bytes.subarray(at, at + 1));
    at += character ? length : 1;
  }
  return text;
}

/** A piece of a file that `asUtf8` gave. Bytes that are not UTF-8 are read as Windows-1252. */
export function decodePiece(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === 'windows-1252') return decodeWindows1252(bytes);
  return decodeUtf8(bytes) ?? decodeMixed(bytes);
}

export function utf8MarkBytes(bytes: Uint8Array): number {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

/** With no byte-order mark, UTF-16 shows as a zero beside most letters, always on one side. */
function utf16Of(head: Uint8Array): Encoding | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(head.length, 4096) >> 1;
  const isLetter = (byte: number): boolean => byte >= 9 && byte < 127;
  let [little, big] = [0, 0];
  for (let i = 0; i < 2 * pairs; i += 2) {
    if (head[i + 1] === 0 && isLetter(head[i])) little++;
    if (head[i] === 0 && isLetter(head[i + 1])) big++;
  }
  if (Math.max(little, big) <= 0.6 * pairs) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** The encoding that a byte-order mark shows, or the zeros of UTF-16. */
export function unicodeOf(head: Uint8Array): Encoding | undefined {
  return utf16Of(head) ?? (utf8MarkBytes(head) ? 'utf-8' : undefined);
}

/** `brokenShare` is how many of the characters outside ASCII may be no UTF-8. */
export function isMostlyUtf8(bytes: Uint8Array, brokenShare = 0.5): boolean {
  const unusual = new TextDecoder().decode(bytes, { stream: true }).match(/\P{ASCII}/gu) ?? [];
  const broken = unusual.filter((character) => character === REPLACEMENT).length;
  return broken <= brokenShare * unusual.length || decodeUtf8(bytes) !== undefined;
}

/** Whether a file is turned into UTF-8 before it is read. */
export function isConverted(encoding: Encoding): boolean {
  return encoding !== 'utf-8' && encoding !== 'windows-1252';
}

function isUtf32([a, b, c, d]: Uint8Array): boolean {
  return (a === 0xff && b === 0xfe && c + d === 0) || (a + b === 0 && c === 0xfe && d === 0xff);
}

/**
 * A file in which every byte below 0x80 is ASCII, and the encoding of the original. UTF-8, with its
 * byte-order mark if it has one, and Windows-1252 are returned as they are; any other becomes UTF-8.
 * `isDamaged` says that it had bytes that are no character.
 */
export async function asUtf8(
  file: InputFile,
  host: Host,
  given?: Encoding,
): Promise<{ file: InputFile; encoding: Encoding; isDamaged?: boolean }> {
  const head = await file.read(0, given ? 4 : PROBE_BYTES);
  if (isUtf32(head)) {
    throw new InputError({
      file: file.name,
      cause: 'The text is in UTF-32, which Skysift does not read.',
      remedy: 'Save it as UTF-8.',
    });
  }
  const encoding = given ?? unicodeOf(head) ?? (isMostlyUtf8(head) ? 'utf-8' : 'windows-1252');
  if (!isConverted(encoding)) return { file, encoding };
  let isDamaged = false;
  async function* converted(): AsyncGenerator<Uint8Array> {
    const decoder = new TextDecoder(encoding);
    const encode = (text: string): Uint8Array => {
      isDamaged ||= text.includes(REPLACEMENT);
      return new TextEncoder().encode(text);
    };
    for await (const block of blocksOf(file)) yield encode(decoder.decode(block, { stream: true }));
    yield encode(decoder.decode());
  }
  const spooled = await host.spool(file.name, converted());
  return { file: spooled, encoding, isDamaged };
}

/** A small whole file, such as a schema or a recipe, in any of the usual encodings. */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Of(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  return decodePiece(bytes.subarray(utf8MarkBytes(bytes)), 'utf-8');
}
