import { blocksOf, concatBytes, type InputFile } from '../../bytes';
import { InputError } from '../../errors';
import type { Notice } from '../../notice';
import type { OpenContext } from '../reader';
import { asUtf8, decodePiece, decodeUtf8, type Encoding } from '../text/encoding';

export interface XmlSource {
  name: string;
  /** The document's text, from the start each time. */
  texts(): AsyncIterable<string>;
  /** Complete once the text has been read. */
  notices: Notice[];
}

const DECLARATION = /<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/;

/** Editors re-save in any of these and leave the declaration as it was, so the bytes decide. */
const WESTERN = /^(iso.?8859.?1|latin.?1|(windows|cp).?1252)$/i;
const UNICODE = /^(utf|ucs|unicode|(us.)?ascii)/i;

const LONGEST_CHARACTER_BYTES = 4;
const TAG_END = 0x3e;

/** Blocks that end between UTF-8 characters. */
async function* wholeCharacters(file: InputFile): AsyncGenerator<Uint8Array> {
  let rest: Uint8Array = new Uint8Array();
  for await (const block of blocksOf(file)) {
    const bytes = rest.length > 0 ? concatBytes([rest, block]) : block;
    const lead = bytes.subarray(-LONGEST_CHARACTER_BYTES).findLastIndex((byte) => byte >= 0xc0);
    const end =
      lead < 0 ? bytes.length : Math.max(0, bytes.length - LONGEST_CHARACTER_BYTES) + lead;
    rest = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  yield rest;
}

/** Tag by tag, so that one stray byte does not garble the UTF-8 around it. */
function decodeMixed(bytes: Uint8Array, encoding: Encoding): string {
  let text = '';
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf(TAG_END, start) + 1 || bytes.length;
    text += decodePiece(bytes.subarray(start, end), encoding);
  }
  return text;
}

function decoderFor(name: string, label: string): TextDecoder {
  try {
    return new TextDecoder(label);
  } catch {
    const cause = `The XML declares the encoding "${label}", which Skysift does not know.`;
    throw new InputError({ file: name, place: 'line 1', cause, remedy: 'Save it as UTF-8.' });
  }
}

export async function xmlSource(
  original: InputFile,
  { host, options }: OpenContext,
): Promise<XmlSource> {
  const { file, encoding } = await asUtf8(original, host, options.encoding);
  const label = DECLARATION.exec(decodePiece(await file.read(0, 256), 'utf-8'))?.[1] ?? 'utf-8';
  const settled = options.encoding !== undefined || encoding.startsWith('utf-16');
  const notices: Notice[] = [];

  async function* declaredTexts(): AsyncGenerator<string> {
    const decoder = decoderFor(original.name, label);
    for await (const block of blocksOf(file)) yield decoder.decode(block, { stream: true });
  }

  async function* detectedTexts(): AsyncGenerator<string> {
    for await (const bytes of wholeCharacters(file)) {
      const text = options.encoding === 'windows-1252' ? undefined : decodeUtf8(bytes);
      if (text === undefined && !settled && !WESTERN.test(label)) {
        notices[0] = { message: 'Some text is not UTF-8; it is read as Windows-1252.' };
      }
      yield text ?? decodeMixed(bytes, options.encoding ?? 'utf-8');
    }
  }

  const usual = settled || WESTERN.test(label) || UNICODE.test(label);
  return { name: original.name, texts: usual ? detectedTexts : declaredTexts, notices };
}
