import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../engine/errors';
import type { Job } from '../engine/job/job';
import { fileError } from '../workers/node/store';
import { saveFile, viaDraft } from './output';

/** Where a job's files go: a zip, or a folder that gets its name only when it is whole. */
export async function folderSink(path: string, overwrite: boolean): Promise<NonNullable<Job['folder']>> {
  const zipped = /\.zip$/i.test(path);
  const occupied = await readdir(path).then(
    (entries) => entries.length > 0,
    (error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return error.code === 'ENOTDIR';
      throw fileError(path, error);
    },
  );
  if (occupied && !overwrite) {
    throw new InputError({
      file: path,
      cause: 'This exists already and is not empty.',
      remedy: 'Choose a new name, or add --overwrite to replace it.',
    });
  }
  return async (files) => {
    if (zipped) return saveFile(path, (await import('../engine/formats/archive/zip-writer')).zipStream(files));
    return viaDraft(path, async (draft, target) => {
      await mkdir(draft, { recursive: true });
      for await (const file of files) {
        await mkdir(dirname(join(draft, file.path)), { recursive: true });
        await writeFile(join(draft, file.path), file.parts, { flag: 'wx' });
      }
      if (overwrite) await rm(target, { recursive: true, force: true });
    });
  };
}
