/** The work of this tab, kept for a reload. */
export interface Kept {
  /** A recipe or results, as JSON with a version of its own. */
  payload: string;
  /** The names of the files that it was done on. */
  only?: string[];
}

// Each tab has its own, and it ends with the tab: the next pupil at this computer starts afresh.
// A browser may refuse storage altogether, so every use of it is allowed to fail.
const KEY = 'skysift-work-1';

export function readKept(): Kept | undefined {
  try {
    const { payload, only } = JSON.parse(sessionStorage.getItem(KEY) ?? '') as Kept;
    if (typeof payload !== 'string') return undefined;
    return { payload, only: Array.isArray(only) ? only : undefined };
  } catch {
    return undefined;
  }
}

/** Keeps this, or nothing, in place of what was there. It says whether it could. */
export function writeKept(kept: Kept | undefined): boolean {
  try {
    sessionStorage.removeItem(KEY);
    if (kept) sessionStorage.setItem(KEY, JSON.stringify(kept));
    return true;
  } catch {
    return false;
  }
}
