import { mkdir, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../engine/errors';
import type { Job, OutputFile } from '../engine/job/job';
import { INCOMPLETE_FILE, INCOMPLETE_TEXT, reasonToKeep } from '../engine/partitioned/paths';
import { fileError } from '../workers/node/store';
import { saveFile, viaDraft } from './output';

const isZip = (path: string): boolean => /\.zip$/i.test(path);

async function* filesUnder(root: string, folder = ''): AsyncGenerator<string> {
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesUnder(root, `${folder}${entry.name}/`);
    else yield folder + entry.name;
  }
}

/** Whether something is there to be replaced. What must not be replaced is refused. */
async function checkTarget(path: string, overwrite: boolean): Promise<boolean> {
  function refuse(cause: string, remedy = 'Choose a new name.'): never {
    throw new InputError({ file: path, cause, remedy });
  }
  const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (!found) return false;
  if (found.isDirectory() === isZip(path)) {
    refuse(isZip(path) ? 'This is a folder, not a zip file.' : 'This is a file, not a folder.');
  }
  if ((isZip(path) ? found.size : (await readdir(path)).length) === 0) return false;
  const reason = isZip(path) ? undefined : await reasonToKeep(filesUnder(path));
  if (reason)
    refuse(`This folder is not empty, and --overwrite replaces only partitions. ${reason}`);
  if (overwrite) return true;
  refuse(
    'This exists already and is not empty.',
    'Choose a new name, or add --overwrite to replace it.',
  );
}

/** Even the draft is marked, in case the process is killed and someone finds it. */
async function writeDraft(draft: string, files: AsyncIterable<OutputFile>): Promise<void> {
  await mkdir(draft, { recursive: true });
  await writeFile(join(draft, INCOMPLETE_FILE), INCOMPLETE_TEXT);
  for await (const file of files) {
    await mkdir(dirname(join(draft, file.path)), { recursive: true });
    await writeFile(join(draft, file.path), file.parts, { flag: 'wx' });
  }
  await rm(join(draft, INCOMPLETE_FILE));
}

/** Where a job's files go: a zip, or a folder that gets its name only when it is whole. */
export async function folderSink(
  path: string,
  overwrite: boolean,
): Promise<NonNullable<Job['folder']>> {
  await checkTarget(path, overwrite).catch((error) => Promise.reject(fileError(path, error)));
  return async (files) => {
    if (isZip(path)) {
      const { zipStream } = await import('../engine/formats/archive/zip-writer');
      return saveFile(path, zipStream(files));
    }
    let old: string | undefined;
    await viaDraft(path, async (draft, target) => {
      await writeDraft(draft, files);
      // The target may have changed meanwhile. It is moved aside whole, never left half deleted.
      if (await checkTarget(path, overwrite)) await rename(target, (old = `${draft}.old`));
    });
    if (old) await rm(old, { recursive: true, force: true });
  };
}
