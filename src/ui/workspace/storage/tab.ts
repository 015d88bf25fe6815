import type { RecordRef } from './database';

/** What a tab keeps for its own reload. Unlike the database, it is written at once. */
export interface TabState {
  workspace?: unknown;
  /** The stored workspace that it goes on from. */
  record?: RecordRef;
  /** An older one that this replaces, and that has not been deleted yet. */
  replaces?: RecordRef;
  /** Whether the first screen was showing, in front of the tables. */
  isAtStart?: boolean;
  /** A recipe that waits for its data, as JSON with a version of its own. */
  payload?: string;
  /** The names of the files that this recipe is for. */
  only?: string[];
}

// A browser may refuse storage altogether, so every use of it is allowed to fail.
const KEY = 'skysift-work-1';

export function readTab(): TabState | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? '') as TabState | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps this, or nothing, in place of what was there. It says whether it could. */
export function writeTab(state: TabState | undefined): boolean {
  try {
    sessionStorage.removeItem(KEY);
    if (state) sessionStorage.setItem(KEY, JSON.stringify(state));
    return true;
  } catch {
    return false;
  }
}
