import type { InputFile } from '../../bytes';
import { LIMITS } from '../../limits';
import type { ReadOptions } from '../read-options';
import type { ChunkSpec, OpenContext, OpenedFile, Reader } from '../reader';
import { readHead } from './detect/head';
import { emptyFile, refuseOtherContent } from './detect/not-a-table';
import { planColumns } from './detect/plan';
import type { Dialect, TextPart, TextPlan } from './dialect';
import { asUtf8, decodePiece, type Encoding } from './encoding';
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
): Promise<OpenedText> {
  const head = await readHead(file, encoding, { skipLines: options.skipLines });
  if (head.lines.every(({ text }) => text.trim() === '')) throw emptyFile(file);
  const layout = await findLayout(head, options);
  if (layout.cells > LIMITS.columns) throw tooManyColumns(file.name, layout.cells);
  const planned = await planColumns(layout, options);
  return {
    ...planned,
    format: layout.format,
    guessedTypes: true,
    detected: { ...planned.detected, ...options, ...layout.detected },
    tables: layout.tables,
    position: layout.position,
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
  const { file, encoding } = await asUtf8(original, host, options.encoding);
  if (file.size === 0) throw emptyFile(file);
  await refuseOtherContent(file, options.format === 'lines');
  const openAs = (await isLines(file, encoding, options)) ? openLines : openTable;
  const opened = await openAs(file, encoding, options);
  if (encoding === 'windows-1252' && !options.encoding) {
    opened.notices.unshift({ message: 'The text is not UTF-8, and was read as Windows-1252.' });
  }
  return {
    ...opened,
    file,
    chunks: chunksOf(opened.plan.dialect, chunkBytes),
    detected: { encoding, ...opened.detected },
  };
}

/** Reads plain text and every table that is written as such, and says what any other file seems to be. */
export const reader: Reader<TextPlan, TextPart> = {
  open,
  decode: async (request) =>
    request.plan.dialect.separator === 'line'
      ? decodeLines(request)
      : decodeChunk(request, await fastestWorkspace()),
};
