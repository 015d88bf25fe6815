import type { InputFile } from '../bytes';
import { isXlsx } from '../formats/archive/unpack';
import type { Reader } from '../formats/reader';
import { decodeText } from '../formats/text/encoding';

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

export type ReaderId = keyof typeof READERS;

export async function loadReader(id: string): Promise<Reader> {
  return (await READERS[id as ReaderId]()).reader as Reader;
}

const HEAD_BYTES = 4096;

/** Which reader a file belongs to, going by its content alone. */
export async function detectReader(file: InputFile): Promise<ReaderId> {
  const head = await file.read(0, HEAD_BYTES);
  const magic = String.fromCharCode(...head.subarray(0, 9));
  if (magic === 'SIMPLE  =') return 'fits';
  // The byte after the magic opens a Thrift structure, which tells it from a column called PAR1.
  if (/^PAR[1E]/.test(magic) && !/^PAR[1E][\w ,;|\t\r\n]/.test(magic)) return 'parquet';
  if (magic.startsWith('ARROW1\0') || magic.startsWith('\xff\xff\xff\xff')) return 'arrow';
  if (magic.startsWith('PK') && (await isXlsx(file))) return 'xlsx';
  const text = decodeText(head).trimStart();
  if (/^\{\s*"skysiftSimulation"/.test(text)) return 'simulation';
  if (/^(\{\s*["}]|\[\s*[[{\]])/.test(text)) return 'json';
  const isXml = /^<(\?xml|!--|!DOCTYPE\s+VOTABLE|(\w+:)?VOTABLE)/i.test(text);
  return isXml && !/<html/i.test(text) ? 'votable' : 'text';
}
