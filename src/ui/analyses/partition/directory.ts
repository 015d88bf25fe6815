import type { Stream } from '../../../engine/bytes';
import type { OutputFile } from '../../../engine/job/job';
import { INCOMPLETE_FILE, INCOMPLETE_TEXT } from '../../../engine/partitioned/paths';
import { writeHandle } from '../../workspace/state/file-handle';

type Folder = FileSystemDirectoryHandle;

/** Firefox and Safari have none. */
export function directoryPicker(): (() => Promise<Folder>) | undefined {
  const { showDirectoryPicker: pick } = window as {
    showDirectoryPicker?(options: { mode: 'readwrite' }): Promise<Folder>;
  };
  return pick && (() => pick.call(window, { mode: 'readwrite' }));
}

async function isTaken(parent: Folder, name: string): Promise<boolean> {
  return parent.getDirectoryHandle(name).then(
    () => true,
    (error: DOMException) => {
      if (error.name === 'NotFoundError') return false;
      if (error.name === 'TypeMismatchError') return true;
      throw error;
    },
  );
}

async function writeFile(root: Folder, path: string, parts: Stream): Promise<void> {
  const steps = path.split('/');
  let folder = root;
  for (const step of steps.slice(0, -1)) {
    folder = await folder.getDirectoryHandle(step, { create: true });
  }
  const handle = await folder.getFileHandle(steps[steps.length - 1], { create: true });
  await writeHandle(handle, parts);
}

/**
 * Writes into a new folder of `parent`, numbered if `stem` is taken, and gives its name. A browser
 * cannot rename a draft, so the folder is marked as incomplete until its last file is closed.
 */
export async function writeFolder(
  parent: Folder,
  stem: string,
  files: AsyncIterable<OutputFile>,
): Promise<string> {
  let name = stem;
  for (let copy = 2; await isTaken(parent, name); copy++) name = `${stem}-${copy}`;
  const root = await parent.getDirectoryHandle(name, { create: true });
  try {
    await writeFile(root, INCOMPLETE_FILE, [new TextEncoder().encode(INCOMPLETE_TEXT)]);
    for await (const { path, parts } of files) await writeFile(root, path, parts);
    await root.removeEntry(INCOMPLETE_FILE);
    return name;
  } catch (error) {
    // Should this fail too, the marker stays, and the first error is the one to tell.
    await parent.removeEntry(name, { recursive: true }).catch(() => undefined);
    throw error;
  }
}
