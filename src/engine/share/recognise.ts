import { decodeText } from '../formats/text/encoding';

export const PAGE_DATA_ID = 'skysift-results';
/** A recipe or a page that is larger than this is refused unread. */
export const MAX_SHARED_BYTES = { recipe: 8 << 20, page: 256 << 20 };

export const WORKSPACE_ENDING = '.skysift.zip';
/** The first member of a workspace file. */
export const WORKSPACE_MEMBER = 'skysift-workspace.json';

/** Where a zip file has the name of its first member. */
const ZIP_NAME_AT = 30;
const HEAD_BYTES = 2048;
/** A recipe that another tool has rewritten may have its version anywhere. */
const MAX_SEARCHED_BYTES = 1 << 20;

export async function textOf(blob: Blob): Promise<string> {
  return decodeText(new Uint8Array(await blob.arrayBuffer()));
}

function hasVersion(text: string): boolean {
  try {
    return typeof (JSON.parse(text) as { skysift?: unknown }).skysift === 'number';
  } catch {
    return false;
  }
}

/** Tells a recipe or a saved page from data, by its content. */
export async function recognise(blob: Blob): Promise<'recipe' | 'page' | undefined> {
  const head = await textOf(blob.slice(0, HEAD_BYTES));
  if (/^\s*</.test(head)) return head.includes(`id="${PAGE_DATA_ID}"`) ? 'page' : undefined;
  if (/^\s*\{\s*"skysift"\s*:\s*\d/.test(head)) return 'recipe';
  const small = /^\s*\{/.test(head) && blob.size <= MAX_SEARCHED_BYTES;
  return small && hasVersion(await textOf(blob)) ? 'recipe' : undefined;
}

/** Tells a workspace file from zipped data: by its content, or by its name if it was zipped anew. */
export async function isWorkspaceFile(name: string, blob: Blob): Promise<boolean> {
  if (name.toLowerCase().endsWith(WORKSPACE_ENDING)) return true;
  const head = new TextDecoder('latin1').decode(await blob.slice(0, HEAD_BYTES).arrayBuffer());
  return head.startsWith('PK') && head.startsWith(WORKSPACE_MEMBER, ZIP_NAME_AT);
}
