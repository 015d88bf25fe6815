import type { InputFile } from '../../bytes';
import { LIMITS } from '../../limits';
import type { ChunkSpec, OpenContext, OpenedFile, Reader } from '../reader';
import { readHead } from './detect/head';
import { emptyFile, refuseOtherContent } from './detect/not-a-table';
import { planColumns } from './detect/plan';
import type { Dialect, TextPart, TextPlan } from './dialect';
import { asUtf8 } from './encoding';
import { findLayout } from './layouts/find-layout';
import { decodeChunk } from './scan/decode';
import { tooManyColumns } from './scan/faults';
import { fastestWorkspace } from './scan/simd';

function chunksOf({ dataStart, dataEnd }: Dialect, chunkBytes: number): ChunkSpec<TextPart>[] {
  const count = Math.max(1, Math.ceil((dataEnd - dataStart.byte) / chunkBytes));
  return Array.from({ length: count }, (_, i) => {
    const start = dataStart.byte + i * chunkBytes;
    const end = Math.min(dataEnd, start + chunkBytes);
    return { part: { start, end }, bytes: end - start };
  });
}

async function open(
  original: InputFile,
  { options, host, chunkBytes }: OpenContext,
): Promise<OpenedFile<TextPlan, TextPart>> {
  const { file, encoding } = await asUtf8(original, host, options.encoding);
  await refuseOtherContent(file, options.format === 'lines');
  const head = await readHead(file, encoding, { skipLines: options.skipLines });
  if (head.lines.every(({ text }) => text.trim() === '')) throw emptyFile(file);
  const layout = await findLayout(head, options);
  if (layout.cells > LIMITS.columns) throw tooManyColumns(file.name, layout.cells);
  const planned = await planColumns(layout, options);
  const notices = [...layout.notices, ...planned.notices];
  if (encoding === 'windows-1252' && !options.encoding) {
    notices.unshift({ message: 'The text is not UTF-8, and was read as Windows-1252.' });
  }
  return {
    ...planned,
    format: layout.format,
    file,
    guessedTypes: true,
    chunks: chunksOf(planned.plan.dialect, chunkBytes),
    detected: { encoding, ...planned.detected, ...options, ...layout.detected },
    tables: layout.tables,
    position: layout.position,
    notices,
  };
}

/** Reads every table that is written as lines of text, and says what any other file seems to be. */
export const reader: Reader<TextPlan, TextPart> = {
  open,
  decode: async (request) => decodeChunk(request, await fastestWorkspace()),
};
