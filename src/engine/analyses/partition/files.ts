import type { WritePlan, Writer } from '../../formats/writer';
import type { OutputFile } from '../../job/job';
import type { SlotPiece } from './encode';

/** Makes the bytes of a file from its pieces. */
export type Assemble = (pieces: AsyncIterable<unknown>) => AsyncIterable<Uint8Array>;

export async function* streamOf<T>(...items: T[]): AsyncGenerator<T> {
  yield* items;
}

export function textFile({ path, text }: { path: string; text: string }): OutputFile {
  return { path, parts: streamOf(new TextEncoder().encode(text)) };
}

export function assembler(writer: Writer, plan: WritePlan, header: boolean): Assemble {
  if (header) return (pieces) => writer.assemble(pieces, plan);
  return async function* (pieces) {
    // The header is all that a file with no rows has.
    let skip = 0;
    for await (const part of writer.assemble(streamOf(), plan)) skip += part.length;
    for await (const part of writer.assemble(pieces, plan)) {
      if (part.length > skip) yield part.subarray(skip);
      skip = Math.max(0, skip - part.length);
    }
  };
}

/** A file for each run of slots with one path, to be read in turn. Slots with none are left out. */
export async function* filesOf(
  pieces: AsyncGenerator<SlotPiece>,
  paths: readonly (string | undefined)[],
  assemble: Assemble,
): AsyncGenerator<OutputFile> {
  try {
    let next = await pieces.next();
    const piecesAt = async function* (path: string): AsyncGenerator<unknown> {
      for (; !next.done && paths[next.value.slot] === path; next = await pieces.next()) {
        yield next.value.piece;
      }
    };
    while (!next.done) {
      const path = paths[next.value.slot];
      if (path) yield { path, parts: assemble(piecesAt(path)) };
      else next = await pieces.next();
    }
  } finally {
    await pieces.return(undefined);
  }
}

/** The same files, with the size of each noted in its entry as it passes. */
export async function* measured(
  files: AsyncIterable<OutputFile>,
  entries: readonly { path: string; bytes?: number }[],
): AsyncGenerator<OutputFile> {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  async function* counted({ path, parts }: OutputFile): AsyncGenerator<Uint8Array> {
    let bytes = 0;
    for await (const part of parts) {
      bytes += part.length;
      yield part;
    }
    Object.assign(byPath.get(path) ?? {}, { bytes });
  }
  for await (const file of files) yield { path: file.path, parts: counted(file) };
}
