import { InputError } from '../../../engine/errors';
import { isWorkspaceFile } from '../../../engine/share/recognise';
import type { NamedFile } from '../state/open';
import { useStorage } from './state';

/** Opens a workspace file, hands waiting tables their files, and gives back the other files. */
export async function receiveForWorkspace(given: NamedFile[]): Promise<NamedFile[]> {
  const loose = given.filter(({ name }) => !name.includes('/'));
  // A file that cannot be read gets its message when it is opened as data.
  const kinds = await Promise.all(
    loose.map(({ name, file }) => isWorkspaceFile(name, file).catch(() => false)),
  );
  const workspaces = loose.filter((_, index) => kinds[index]);
  if (workspaces.length > 1) {
    throw new InputError({
      file: workspaces.map(({ name }) => name).join(', '),
      cause: 'Only one workspace can be opened at a time.',
      remedy: 'Open one of them, alone or with its data.',
    });
  }
  if (workspaces[0]) await (await import('./workspace-file')).openWorkspaceFile(workspaces[0]);
  const rest = given.filter((one) => one !== workspaces[0]);
  const isAwaited = rest.length > 0 && useStorage.getState().needs.length > 0;
  return isAwaited ? (await import('./resume')).supplyFiles(rest) : rest;
}
