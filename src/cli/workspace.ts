import { openAsBlob } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '../engine/errors';
import { isWorkspaceFile } from '../engine/share/recognise';

/** A workspace has a recipe for each table, and `run` takes one. Whatever is no plain file passes unread. */
export async function refuseWorkspace(path: string): Promise<void> {
  if (!(await stat(path).catch(() => undefined))?.isFile()) return;
  const look = async (): Promise<boolean> => isWorkspaceFile(path, await openAsBlob(path));
  if (!(await look().catch(() => false))) return;
  throw new InputError({
    file: path,
    cause: 'This is a workspace, which only the page opens.',
    remedy:
      'Drop it on the page, show the table to run, and save its recipe under Share. Data that were saved with it are in the "data" folder of the zip.',
  });
}
