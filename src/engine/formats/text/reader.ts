import type { Host, InputFile } from '../../bytes';
import { LIMITS } from '../../limits';
import { withAstropyTable } from '../astropy/columns';
import { decodeComposed } from '../composed';
import type { ReadOptions } from '../read-options';
import type { ChunkSpec, Decoded, DecodeRequest, OpenContext, OpenedFile, Reader } from '../reader';
import { decodedFile, lateEncodingNotice } from './detect/decoded-file';
import { readHead } from './detect/head';
import { emptyFile, refuseOtherContent } from './detect/not-a-table';
import { planColumns } from './detect/plan';
import type { Dialect, TextPart, TextPlan } from './dialect';
import { decodePiece, type Encoding, MIXED_ENCODING } from './encoding';
import { findLayout } from './layouts/find-layout';
import { decodeLines } from './lines/decode';
import { type OpenedText, openLines } from './lines/open';
import { looksLikeProse } from './lines/prose';
import { decodeChunk } from './scan/decode';
import { tooManyColumns } from './scan/faults';
import { fastestWorkspace } from './scan/simd';

const PROSE_PROBE_BYTES = 1 << 16;
const LONG_FILE_CHUNKS = 32;
const FIRST_SHARES = [0.5, 0.5, 1, 1];

/**
 * In a long file the first chunks are short, since detection and the first map wait for them, and
 * the later ones are double, since a browser reads faster in longer runs.
 */
function chunkSize(index: number, chunkBytes: number, fileBytes: number): number {
  if (fileBytes < LONG_FILE_CHUNKS * chunkBytes) return chunkBytes;
  return Math.ceil(chunkBytes * (FIRST_SHARES[index] ?? 2));
}

function chunksOf({ dataStart, dataEnd }: Dialect, chunkBytes: number): ChunkSpec<TextPart>[] {
  const chunks: ChunkSpec<TextPart>[] = [];
  let start = dataStart.byte;
  do {
    const end = Math.min(dataEnd, start + chunkSize(chunks.length, chunkBytes, dataEnd));
    chunks.push({ part: { start, end }, bytes: end - start });
    start = end;
  } while (start < dataEnd);
  return chunks;
}

async function openTable(
  file: InputFile,
  encoding: Encoding,
  options: ReadOptions,
  host: Host,
): Promise<OpenedText> {
  const head = await readHead(file, encoding, { skipLines: options.skipLines });
  if (head.lines.every(({ text }) => text.trim() === '')) throw emptyFile(file);
  const layout = await findLayout(head, options, host);
  if (layout.cells > LIMITS.columns) throw tooManyColumns(file.name, layout.cells);
  const names = layout.columns.map(({ name }) => name);
  const planned = withAstropyTable(await planColumns(layout, options), layout.astropy, names);
  return {
    ...planned,
    file: layout.head.file,
    format: layout.format,
    guessedTypes: true,
    detected: { ...planned.detected, ...options, ...layout.detected },
    tables: layout.tables,
    system: layout.system,
    notices: [...layout.notices, ...planned.notices],
  };
}

/** Prose is read as lines too, unless the options speak of columns. */
async function isLines(
  file: InputFile,
  encoding: Encoding,
  options: ReadOptions,
): Promise<boolean> {
  const { format, separator, header, schema, skipLines } = options;
  if (format === 'lines') return true;
  if ([separator, header, schema, skipLines].some((option) => option !== undefined)) return false;
  return looksLikeProse(decodePiece(await file.read(0, PROSE_PROBE_BYTES), encoding));
}

async function open(
  original: InputFile,
  { options, host, chunkBytes }: OpenContext,
): Promise<OpenedFile<TextPlan, TextPart>> {
  const { file, encoding, notices } = await decodedFile(original, host, options.encoding);
  if (file.size === 0) throw emptyFile(file);
  await refuseOtherContent(file, options.format === 'lines');
  const openAs = (await isLines(file, encoding, options)) ? openLines : openTable;
  const opened = await openAs(file, encoding, options, host);
  return {
    ...opened,
    chunks: chunksOf(opened.plan.dialect, chunkBytes),
    detected: { encoding, ...opened.detected },
    notices: [...notices, ...opened.notices],
  };
}

async function decode(request: DecodeRequest<TextPlan, TextPart>): Promise<Decoded> {
  const { file, part, plan } = request;
  const decoded =
    plan.dialect.separator === 'line'
      ? await decodeLines(request)
      : await decodeChunk(request, await fastestWorkspace());
  const { notices = [] } = decoded;
  const mixed = notices.findIndex(({ message }) => message === MIXED_ENCODING);
  if (mixed >= 0) notices[mixed] = await lateEncodingNotice(await file.read(part.start, part.end));
  return decoded;
}

/** Reads plain text and every table that is written as such, and says what any other file seems to be. */
export const reader: Reader<TextPlan, TextPart> = {
  open,
  decode: (request) => decodeComposed(request, decode),
};
