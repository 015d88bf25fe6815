import { blocksOf, type InputFile, type Source, type Store } from '../engine/bytes';
import type { ReadOptions } from '../engine/formats/read-options';
import type { TableLayout } from '../engine/intake/layout';

const PROGRESS_STEP = 0.01;

/**
 * Opens sources as tables whose files any worker can read. `onProgress` gets the share of the
 * input that has been read, which only grows far for input that must be inflated or converted.
 */
export async function openSources(
  store: Store,
  sources: readonly Source[],
  { options, chunkBytes }: { options: ReadOptions; chunkBytes: number },
  onProgress: (share: number) => void,
): Promise<TableLayout[]> {
  // Readers copy and rename files, so a file is recognised by its `read` function.
  const sourceOf = new Map<InputFile['read'], Source>();
  const spooled: Source[] = [];
  const total = sources.reduce((bytes, source) => bytes + source.size, 0);
  let [bytesRead, reported] = [0, 0];

  function open(source: Source, counted: boolean): InputFile {
    const file = store.open(source);
    const read: InputFile['read'] = async (start, end) => {
      const bytes = await file.read(start, end);
      if (counted) bytesRead += bytes.length;
      const share = Math.min(1, bytesRead / total);
      if (share >= reported + PROGRESS_STEP) onProgress((reported = share));
      return bytes;
    };
    sourceOf.set(read, source);
    return { ...file, read };
  }

  async function spool(name: string, parts: AsyncIterable<Uint8Array>): Promise<InputFile> {
    const source = await store.save(name, parts);
    spooled.push(source);
    return open(source, false);
  }

  const inUse = new Set<Source>();
  async function shareable(file: InputFile): Promise<Source> {
    const source = sourceOf.get(file.read) ?? (await store.save(file.name, blocksOf(file)));
    inUse.add(source);
    return { ...source, name: file.name };
  }

  try {
    const { openTables } = await import('../engine/intake/open');
    const given = sources.map((source) => open(source, true));
    const layouts: TableLayout[] = [];
    for (const table of await openTables(given, { options, chunkBytes, host: { spool } })) {
      const files = [];
      for (const part of table.files) files.push({ ...part, file: await shareable(part.file) });
      layouts.push({ ...table, files });
    }
    return layouts;
  } finally {
    for (const source of spooled) if (!inUse.has(source)) await store.discard(source);
  }
}
