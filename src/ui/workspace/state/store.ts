import { create } from 'zustand';
import type { Source } from '../../../engine/bytes';
import { messageOf } from '../../../engine/errors';
import type { Notice } from '../../../engine/notice';
import type { PositionNote } from '../../../engine/position/explain';
import type { OutsideOrigin } from '../../../engine/recipe/origins';
import type { Sheet } from '../../../engine/recipe/sheet';
import type { OpenView } from '../../../engine/share/open-views';
import type { Results } from '../../../engine/share/results';
import type { Field } from '../../../engine/table/field';
import type { Position } from '../../../engine/table/position';
import type { Table } from '../../../workers/table';

/** What a recipe makes of a table, known before any analysis runs. */
export interface Description {
  /** The columns after the recipe's steps. */
  fields: Field[];
  position: Position | null;
  positionNote?: PositionNote;
  /** What was assumed in finding the position. */
  notices: Notice[];
}

/** One point in the undo history. The table differs between points only if the read options do. */
export interface Snapshot {
  sheet: Sheet;
  table: Table;
  description: Description;
}

/** Results that came without their rows: from a link, a saved page or result files. */
export interface Stored {
  results: Results;
  views: OpenView[];
}

/** The files of a table that comes from outside. */
export interface Held {
  origin: OutsideOrigin;
  sources: Source[];
}

/** An open table with its recipe and history. */
export interface Doc extends Snapshot {
  id: number;
  sources: Source[];
  /** For a result: the files that it was made from. */
  inputs?: Held[];
  /** Set when there are no rows, and views show these in place of running analyses. */
  stored?: Stored;
  past: Snapshot[];
  future: Snapshot[];
  /** False until the first pass over the file, which other analyses wait for, has ended. */
  loaded: boolean;
  /** All that has been noticed so far in reading the table. */
  notices: Notice[];
}

/** Something that the user may be waiting for. */
export interface Activity {
  name?: string;
  /** From 0 to 1; undefined when it cannot be told. */
  share?: number;
  startedMs: number;
  cancel(): void;
}

export interface Failure {
  message: string;
  /** Files that did not open, and might with other read options. */
  sources?: Source[];
}

export interface State {
  docs: Doc[];
  currentId: number | null;
  activities: ReadonlyMap<object, Activity>;
  failure: Failure | null;
}

// This module is part of the first screen, so it imports nothing of the engine but types.
export const useStore = create<State>(() => ({
  docs: [],
  currentId: null,
  activities: new Map(),
  failure: null,
}));

let lastDocId = 0;

export function newDocId(): number {
  return ++lastDocId;
}

export function storedView({ stored }: Doc, id: string): OpenView | undefined {
  return stored?.views.find(({ spec }) => spec.id === id);
}

export function currentOf({ docs, currentId }: State): Doc | undefined {
  return docs.find(({ id }) => id === currentId);
}

/** What the user called the table, or else the name that it has from its files. */
export function tableName({ sheet, table }: Pick<Doc, 'sheet' | 'table'>): string {
  return sheet.name ?? table.name;
}

/** Brings an open table to the front. With null, the first screen shows. */
export function showDoc(currentId: number | null): void {
  useStore.setState({ currentId });
}

export function changeDoc(id: number, change: (doc: Doc) => Partial<Doc>): void {
  useStore.setState(({ docs }) => ({
    docs: docs.map((doc) => (doc.id === id ? { ...doc, ...change(doc) } : doc)),
  }));
}

export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'AbortError';
}

/** Runs something that the user asked for, and shows its error, if any, at the top of the page. */
export async function attempt<T>(
  work: () => Promise<T>,
  sources?: Source[],
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!isAbort(error)) useStore.setState({ failure: { message: messageOf(error), sources } });
    return undefined;
  }
}
