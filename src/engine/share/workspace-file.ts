/** A workspace as one zip file: its JSON first, and then any of its data files, unchanged. */
import { blocksOf, type Bytes, type InputFile } from '../bytes';
import { listZip, unzip } from '../formats/archive/zip-reader';
import { zipStream } from '../formats/archive/zip-writer';
import { damaged, parseJson } from './check';
import type { FileFacts } from './file-facts';
import { MAX_SHARED_BYTES, WORKSPACE_MEMBER } from './recognise';
import { fileSetsOf, validateWorkspace, type Workspace } from './workspace';

type Zipped = Parameters<typeof zipStream>[0];

/** Where a file is in the zip. No name can lead out of its folder when the zip is unpacked. */
function pathsOf(files: FileFacts[], set: number): string[] {
  const taken = new Set<string>();
  return files.map(({ name }, index) => {
    const parts = name.split('/').map((part) => part.replace(/[\p{Cc}\\:*?"<>|]|^\.*$/gu, '_'));
    const path = `data/${set + 1}/${parts.join('/')}`;
    const free = taken.has(path) ? `${path}.${index}` : path;
    taken.add(free);
    return free;
  });
}

/** `data` has the files to include, by the key of their set. */
export function workspaceFile(
  workspace: Workspace,
  data: ReadonlyMap<string, Bytes[]>,
): AsyncIterable<Uint8Array> {
  async function* json(): AsyncIterable<Uint8Array> {
    yield new TextEncoder().encode(`${JSON.stringify(workspace, null, 2)}\n`);
  }
  async function* members(): Zipped {
    yield { path: WORKSPACE_MEMBER, parts: json() };
    for (const [set, [key, files]] of [...fileSetsOf(workspace.tables)].entries()) {
      const paths = pathsOf(files, set);
      for (const [index, bytes] of data.get(key)?.entries() ?? [])
        yield { path: paths[index], parts: blocksOf(bytes) };
    }
  }
  return zipStream(members());
}

/** Stores a stream, and gives access to it. */
type Spool<Kept> = (name: string, parts: AsyncIterable<Uint8Array>) => Promise<Kept>;

/** The workspace in a file, and those sets of its files that came with it, by key. */
export async function readWorkspaceFile<Kept extends InputFile>(
  file: InputFile,
  spool: Spool<Kept>,
): Promise<{ workspace: Workspace; data: Map<string, Kept[]> }> {
  const members = new Map((await listZip(file)).map((member) => [member.path, member]));
  const unpack = async (path: string): Promise<Kept> => {
    const member = members.get(path);
    if (!member) throw damaged(file.name, `It lacks "${path}".`);
    return (await unzip(file, member, `${file.name}/${path}`, { spool })) as Kept;
  };
  if ((members.get(WORKSPACE_MEMBER)?.size ?? 0) > MAX_SHARED_BYTES.page)
    throw damaged(file.name, 'It is larger than any that Skysift writes.', WORKSPACE_MEMBER);
  const json = await unpack(WORKSPACE_MEMBER);
  const text = new TextDecoder().decode(await json.read(0, json.size));
  const workspace = validateWorkspace(parseJson(text, file.name), file.name);
  const data = new Map<string, Kept[]>();
  for (const [set, [key, files]] of [...fileSetsOf(workspace.tables)].entries()) {
    const paths = pathsOf(files, set);
    if (!paths.some((path) => members.has(path))) continue;
    const unpacked: Kept[] = [];
    for (const path of paths) unpacked.push(await unpack(path));
    data.set(key, unpacked);
  }
  return { workspace, data };
}
