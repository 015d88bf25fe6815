/** File handles, with which Chromium can open a file again in a later visit. */
import type { NamedFile } from '../workspace/state/open';

interface Permitted {
  queryPermission?(): Promise<PermissionState>;
  requestPermission?(): Promise<PermissionState>;
}

interface Pickers {
  showOpenFilePicker?(options: { multiple: true }): Promise<FileSystemHandle[]>;
  showDirectoryPicker?(): Promise<FileSystemHandle>;
}

const handles = new WeakMap<Blob, FileSystemHandle>();

/** The handle of a file, or of the folder that it came in. */
export function handleOf(file: Blob): FileSystemHandle | undefined {
  return handles.get(file);
}

/** Notes for each file the handle that its path starts with. */
export function withHandles(files: NamedFile[], given: FileSystemHandle[]): NamedFile[] {
  for (const { name, file } of files) {
    const [handle, namesake] = given.filter((one) => one.name === name.split('/')[0]);
    if (handle && !namesake) handles.set(file, handle);
  }
  return files;
}

async function filesUnder(handle: FileSystemHandle, name: string): Promise<NamedFile[]> {
  if (handle.kind === 'file')
    return [{ name, file: await (handle as FileSystemFileHandle).getFile() }];
  const found: Promise<NamedFile[]>[] = [];
  for await (const entry of (handle as FileSystemDirectoryHandle).values())
    found.push(filesUnder(entry, `${name}/${entry.name}`));
  return (await Promise.all(found)).flat();
}

export async function filesOfHandles(given: FileSystemHandle[]): Promise<NamedFile[]> {
  const found = await Promise.all(given.map((handle) => filesUnder(handle, handle.name)));
  return withHandles(found.flat(), given);
}

/** Call this during the drop event: afterwards the browser no longer tells what was dropped. */
export async function droppedHandles(items: DataTransferItemList): Promise<FileSystemHandle[]> {
  type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };
  // On plain http, Chromium ends a page that asks.
  if (!isSecureContext) return [];
  const asked = Array.from(items, (item: Item) => item.getAsFileSystemHandle?.().catch(() => null));
  return (await Promise.all(asked)).filter((handle) => handle !== null && handle !== undefined);
}

/** Undefined where the browser has no such picker. */
export function pickHandles(isFolder: boolean): Promise<FileSystemHandle[]> | undefined {
  const pickers = window as Pickers;
  return isFolder
    ? pickers.showDirectoryPicker?.().then((handle) => [handle])
    : pickers.showOpenFilePicker?.({ multiple: true });
}

/** Whether these may be read. The browser asks the user only just after a click. */
export async function mayRead(given: FileSystemHandle[], mayAsk: boolean): Promise<boolean> {
  for (const handle of given as Permitted[]) {
    const asked = mayAsk ? handle.requestPermission?.() : handle.queryPermission?.();
    if ((await asked?.catch(() => undefined)) !== 'granted') return false;
  }
  return true;
}
