import type { Source, Store, StoredFile } from '../../engine/bytes';
import { changedError, urlFile } from '../url-file';
import { streamInto } from './stream-into';

/** Parts are handed to the browser's blob storage, which can page to disk, in blocks of this size. */
const BLOCK_BYTES = 16 << 20;

function blobFile({ name, size, blob }: Source & { kind: 'blob' }): StoredFile {
  async function read(start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
    try {
      return new Uint8Array(await blob.slice(start, end).arrayBuffer());
    } catch (error) {
      // A browser refuses to read a File whose size or time on disk has changed.
      throw error instanceof DOMException ? changedError(name) : error;
    }
  }
  return {
    name,
    size,
    read,
    readInto: async (room, start, end) =>
      (await streamInto(room, blob.slice(start, end))) ?? read(start, end),
  };
}

export function sourceOfBlob(name: string, blob: Blob): Source & { kind: 'blob' } {
  return { kind: 'blob', name, size: blob.size, blob };
}

export const blobStore: Store = {
  open(source) {
    if (source.kind === 'path') throw new Error('A page cannot read a path.');
    return source.kind === 'url' ? urlFile(source) : blobFile(source);
  },
  async save(name, parts) {
    const blocks: Blob[] = [];
    let pending: BlobPart[] = [];
    let bytes = 0;
    for await (const part of parts) {
      pending.push(part as BlobPart);
      if ((bytes += part.length) < BLOCK_BYTES) continue;
      blocks.push(new Blob(pending));
      [pending, bytes] = [[], 0];
    }
    return sourceOfBlob(name, new Blob([...blocks, ...pending]));
  },
  // A blob goes when nothing refers to it.
  discard: () => Promise.resolve(),
};
