import { randomUUID } from 'node:crypto';
import { mkdir, open, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Source, Store, StoredFile } from '../../engine/bytes';
import { InputError } from '../../engine/errors';
import { changedError, urlFile } from '../url-file';

const CAUSES: Record<string, [cause: string, remedy: string]> = {
  ENOENT: ['There is no such file or folder.', 'Check the path.'],
  ENOTDIR: ['A part of this path is not a folder.', 'Check the path.'],
  EISDIR: ['This is a folder.', 'Name a file.'],
  EACCES: ['Permission is denied.', 'Check who may read and write it.'],
  EROFS: ['The disk is read-only.', 'Choose another place.'],
  ENOSPC: ['The disk is full.', 'Free some space, or choose another disk.'],
};

/** An error of the file system as one for the user. Any other error is returned as it is. */
export function fileError(file: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  const [cause, remedy] = CAUSES[code] ?? [`${message}.`, 'Check the path and the disk.'];
  return new InputError({ file, cause, remedy });
}

export async function sourceOfPath(name: string, path: string): Promise<Source> {
  const { size, mtimeMs } = await stat(path);
  return { kind: 'path', name, size, path, modifiedMs: mtimeMs };
}

function pathFile({ name, size, path, modifiedMs }: Source & { kind: 'path' }): StoredFile {
  async function readInto(
    room: ArrayBuffer,
    start: number,
    end: number,
  ): Promise<Uint8Array<ArrayBuffer>> {
    const handle = await open(path).catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOENT' ? changedError(name) : fileError(name, error);
    });
    try {
      const bytes = new Uint8Array(room, 0, end - start);
      for (let at = 0; at < bytes.length;) {
        const { bytesRead } = await handle.read(bytes, at, bytes.length - at, start + at);
        if (bytesRead === 0) throw changedError(name);
        at += bytesRead;
      }
      const now = await handle.stat();
      if (now.size !== size || now.mtimeMs !== modifiedMs) throw changedError(name);
      return bytes;
    } finally {
      await handle.close();
    }
  }
  return {
    name,
    size,
    readInto,
    async read(start, end) {
      const length = Math.max(0, Math.min(end, size) - start);
      return readInto(Buffer.allocUnsafeSlow(length).buffer, start, start + length);
    },
  };
}

/** Files on disk. What is saved goes into `scratch`, a private folder made when first needed. */
export function diskStore(scratch: string): Store {
  return {
    open(source) {
      if (source.kind === 'blob') throw new Error('The command line reads no blobs.');
      return source.kind === 'url' ? urlFile(source) : pathFile(source);
    },
    async save(name, parts) {
      const path = join(scratch, randomUUID());
      try {
        await mkdir(scratch, { recursive: true, mode: 0o700 });
        await writeFile(path, parts);
      } catch (error) {
        await rm(path, { force: true });
        throw fileError(`the temporary folder ${dirname(scratch)}`, error);
      }
      return sourceOfPath(name, path);
    },
    async discard(source) {
      if (source.kind === 'path' && dirname(source.path) === scratch)
        await rm(source.path, { force: true });
    },
  };
}
