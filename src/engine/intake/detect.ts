import type { InputFile } from '../bytes';
import { isXlsx } from '../formats/archive/unpack';
import type { Reader } from '../formats/reader';
import { decodeText } from '../formats/text/encoding';
import { withoutSimbadPreamble } from '../formats/votable/simbad';

const READERS = {
  text: () => import('../formats/text/reader'),
  fits: () => import('../formats/fits/reader'),
  parquet: () => import('../formats/parquet/reader'),
  arrow: () => import('../formats/arrow/reader'),
  votable: () => import('../formats/votable/reader'),
  json: () => import('../formats/json/reader'),
  xlsx: () => import('../formats/xlsx/reader'),
  simulation: () => import('../formats/simulation/reader'),
};

type ReaderId = keyof typeof READERS;

export async function loadReader(id: string): Promise<Reader> {
  return (await READERS[id as ReaderId]()).reader as Reader;
}

const HEAD_BYTES = 4096;
/** A Markdown fence and comments, as in JSON pasted from a chat or a tutorial. */
const JSON_PREAMBLE = /^((```|\/\/).*\s*)+/;
/** An object, an array of objects or arrays, or a line that is an array of plain values. */
const JSON_START = /^(\{\s*["}]|\[\s*[[{\]]|\[ *["\d-][^,\n]*,.*\] *\r?\n\s*\[)/;

/** Which reader a file belongs to, going by its content alone. */
export async function detectReader(file: InputFile): Promise<ReaderId> {
  const head = await file.read(0, HEAD_BYTES);
  const magic = String.fromCharCode(...head.subarray(0, 9));
  if (magic === 'SIMPLE  =') return 'fits';
  // The byte after the magic opens a Thrift structure, which tells it from a column called PAR1.
  if (/^PAR[1E]/.test(magic) && !/^PAR[1E][\w ,;|\t\r\n]/.test(magic)) return 'parquet';
  if (['ARROW1\0', 'FEA1\0', '\xff\xff\xff\xff'].some((start) => magic.startsWith(start)))
    return 'arrow';
  if (magic.startsWith('PK') && (await isXlsx(file))) return 'xlsx';
  const text = withoutSimbadPreamble(decodeText(head)).trimStart();
  if (/^\{\s*"skysiftSimulation"/.test(text)) return 'simulation';
  if (JSON_START.test(text.replace(JSON_PREAMBLE, ''))) return 'json';
  const isXml = /^<(\?xml|!--|!DOCTYPE\s+VOTABLE|(\w+:)?VOTABLE)/i.test(text);
  return isXml && !/<html/i.test(text) ? 'votable' : 'text';
}
