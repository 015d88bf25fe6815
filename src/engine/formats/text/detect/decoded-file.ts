import { concatBytes, type Host, type InputFile } from '../../../bytes';
import type { Notice } from '../../../notice';
import { ENCODING_NAMES } from '../../read-options';
import { asUtf8, type Encoding, isMostlyUtf8, MIXED_ENCODING, unicodeOf } from '../encoding';
import { LF, SPACE } from '../scan/ascii';
import { mayBeText } from './not-a-table';

/** A file up to this size is searched whole for text that is not ASCII; a larger one, at its ends. */
const WHOLE_BYTES = 1 << 21;
const END_BYTES = 1 << 16;
const MOST_WORD_BYTES = 1 << 13;
/** How far the words around a letter that is not ASCII are kept, to tell the language by. */
const CONTEXT_BYTES = 40;
const ESCAPE = 0x1b;

/** Every second byte of a character is 0x40 or more, so no character is cut at a smaller one. */
const isInWords = (byte: number): boolean => byte >= 0x40 || byte === SPACE;

/** The stretches of words that are not all ASCII, each on a line. */
function foreignWords(bytes: Uint8Array): Uint8Array {
  const found: Uint8Array[] = [];
  for (let at = 0, size = 0; at < bytes.length && size < MOST_WORD_BYTES; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (at - start < CONTEXT_BYTES && isInWords(bytes[start - 1])) start--;
    while (at - start < MOST_WORD_BYTES && isInWords(bytes[at])) at++;
    found.push(bytes.subarray(start, at), Uint8Array.of(LF));
    size += at - start;
  }
  return concatBytes(found);
}

async function sampleOf(file: InputFile, head: Uint8Array): Promise<Uint8Array> {
  if (file.size <= END_BYTES) return head;
  if (file.size <= WHOLE_BYTES) return file.read(0, file.size);
  const tail = await file.read(file.size - END_BYTES, file.size);
  const isBetweenWords = (byte: number): boolean => byte < 0x40;
  return concatBytes([
    head.subarray(0, head.findLastIndex(isBetweenWords) + 1),
    tail.subarray(Math.max(0, tail.findIndex(isBetweenWords))),
  ]);
}

/** ISO-2022-JP has only the bytes of ASCII, and shifts to Japanese with ESC $ B or ESC $ @. */
function shiftsToJapanese(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(ESCAPE); at >= 0; at = bytes.indexOf(ESCAPE, at + 1)) {
    if (/^\$[B@]/.test(String.fromCharCode(...bytes.subarray(at + 1, at + 3)))) return true;
  }
  return false;
}

/** The likeliest first. None for ASCII, and for UTF-8 with a few stray bytes. */
async function codePagesOf(bytes: Uint8Array): Promise<Encoding[]> {
  const words = foreignWords(bytes);
  if (words.length === 0 && shiftsToJapanese(bytes)) return ['iso-2022-jp'];
  // Many pairs of bytes in a Chinese or Korean page are UTF-8 by chance.
  return isMostlyUtf8(words, 0.25) ? [] : (await import('./code-page')).likelyCodePages(words);
}

function asking(message: string, encodings: Encoding[]): Notice {
  const choices = encodings.map((encoding) => ({
    label: ENCODING_NAMES[encoding],
    read: { encoding },
  }));
  return choices.length > 1 ? { message, choices } : { message };
}

/** For bytes that are not UTF-8 in a part of a file that detection did not see. */
export async function lateEncodingNotice(bytes: Uint8Array): Promise<Notice> {
  const pages = await codePagesOf(bytes);
  if (pages.length === 0 || pages[0] === 'windows-1252') return asking(MIXED_ENCODING, pages);
  return asking(`${MIXED_ENCODING} It looks more like ${ENCODING_NAMES[pages[0]]}.`, pages);
}

/** Like `asUtf8`, for formats that do not declare their code page: it is told from the text. */
export async function decodedFile(
  original: InputFile,
  host: Host,
  given?: Encoding,
): Promise<{ file: InputFile; encoding: Encoding; notices: Notice[] }> {
  const head = await original.read(0, END_BYTES);
  const known = given ?? unicodeOf(head);
  const pages = known || !mayBeText(head) ? [] : await codePagesOf(await sampleOf(original, head));
  // Windows-1252 that starts late is read in its place, which keeps any UTF-8 ahead of it.
  const other = pages[0] === 'windows-1252' ? undefined : (pages[0] ?? 'utf-8');
  const { file, encoding, isDamaged } = await asUtf8(original, host, known ?? other);
  const name = ENCODING_NAMES[encoding];
  const notices: Notice[] = [];
  if (!known && encoding !== 'utf-8')
    notices.push(asking(`The text is not UTF-8, and was read as ${name}.`, pages));
  if (isDamaged)
    notices.push({ message: `Some bytes are not ${name}, and were read as "\ufffd".` });
  return { file, encoding, notices };
}
