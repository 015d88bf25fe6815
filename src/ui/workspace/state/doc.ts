import { createContext, useContext } from 'react';
import { useStore as useZustand } from 'zustand';
import { planSteps } from '../../../engine/recipe/plan';
import type { Layout } from '../../../engine/recipe/layout';
import { tableSpecOf } from '../../../engine/recipe/recipe';
import { preparationOf, type Sheet } from '../../../engine/recipe/sheet';
import { stepsWithSubsets } from '../../../engine/recipe/subsets';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import type { Table } from '../../../workers/table';
import { track, type Tracking } from './activity';
import { engine } from './engine';
import { same } from './same';
import {
  attempt,
  changeDoc,
  currentOf,
  type Description,
  type Doc,
  type Snapshot,
  tableName,
  useStore,
} from './store';

const MAX_HISTORY = 200;

/** The table that the workspace shows. It outlives the store's copy while the workspace unmounts. */
export const DocContext = createContext<Doc | null>(null);

/** A part of the current table's state. `pick` must return something that is stored, not built. */
export function useDoc<T>(pick: (doc: Doc) => T): T {
  const shown = useContext(DocContext) as Doc;
  return useZustand(useStore, ({ docs }) => pick(docs.find(({ id }) => id === shown.id) ?? shown));
}

/** False for results that came without their rows, on which no analysis can run. */
export function useHasRows(): boolean {
  return useDoc((doc) => !doc.stored);
}

export function currentDoc(): Doc {
  return currentOf(useStore.getState()) as Doc;
}

export async function describe(
  table: Table,
  sheet: Sheet,
  tracking?: Tracking,
): Promise<Description> {
  const subject = { table, preparation: preparationOf(sheet) };
  const { result, notices } = await engine.withJob(
    subject,
    { kind: 'detect' },
    { ...tracking, priority: -1 },
    async (job) => job,
  );
  const ofTable = new Set(table.notices().map(({ message }) => message));
  return {
    fields: result.fields,
    position: result.position,
    positionNote: result.positionNote,
    notices: notices.filter(({ message }) => !ofTable.has(message)),
  };
}

function snapshotOf({ sheet, table, description }: Snapshot): Snapshot {
  return { sheet, table, description };
}

export interface EditOptions {
  /**
   * Edits with the same gesture, one after another, are one step to undo: the moves of a brush.
   * `quiet` makes no step at all, for a default that a panel fills in.
   */
  gesture?: object | 'quiet';
  /** The table to change, if it is not the current one. */
  docId?: number;
}

let lastGesture: EditOptions['gesture'];

function commit(id: number, next: Snapshot, { gesture }: EditOptions): void {
  const joins = gesture === 'quiet' || (gesture !== undefined && gesture === lastGesture);
  if (gesture !== 'quiet') lastGesture = gesture;
  changeDoc(id, (doc) => ({
    ...next,
    notices: next.table === doc.table ? doc.notices : next.table.notices(),
    ...(!joins && { past: [...doc.past, snapshotOf(doc)].slice(-MAX_HISTORY), future: [] }),
  }));
}

/** The parts of a recipe that its table and description follow from. */
const shapeOf = (sheet: Sheet): unknown => [
  sheet.read,
  sheet.position,
  stepsWithSubsets(sheet).filter((step) => !isFilter(step)),
];
const rowsOf = (sheet: Sheet): unknown => ({ ...tableSpecOf(sheet), name: undefined });

/**
 * Changes the current recipe. A change that the table refuses, such as a step with an unknown
 * column, rejects with an `InputError` and leaves all as it was. Unless the columns, the position or
 * the read options change, the new recipe is in place by the time this returns.
 */
export async function editSheet(
  change: (sheet: Sheet) => Sheet,
  options: EditOptions = {},
): Promise<void> {
  const doc = useStore.getState().docs.find(({ id }) => id === options.docId) ?? currentDoc();
  const sheet = change(doc.sheet);
  if (same(sheet, doc.sheet)) return;
  if (doc.stored) {
    // Stored results are of the rows that the recipe chose, so only how they are shown can change.
    const isSameRows = same(rowsOf(sheet), rowsOf(doc.sheet));
    return isSameRows ? commit(doc.id, { ...snapshotOf(doc), sheet }, options) : undefined;
  }
  const reread = !same(sheet.read, doc.sheet.read);
  const reshaped = !same(shapeOf(sheet), shapeOf(doc.sheet));
  if (!reshaped && (sheet.steps === doc.sheet.steps || fits(doc.table, sheet))) {
    return commit(doc.id, { ...snapshotOf(doc), sheet }, options);
  }
  const next = await track(tableName(doc), async (tracking) => {
    const [table] = reread ? await engine.open(doc.sources, sheet.read, tracking) : [doc.table];
    return { table, description: await describe(table, sheet, tracking) };
  });
  // Other edits may have landed meanwhile, so the change is made again on what is there now.
  const latest = useStore.getState().docs.find(({ id }) => id === doc.id);
  if (latest && same(shapeOf(latest.sheet), shapeOf(doc.sheet))) {
    return commit(doc.id, { ...next, sheet: change(latest.sheet) }, options);
  }
  // If they changed the columns too, what was worked out here no longer holds.
  if (reread) engine.close(next.table);
  if (latest) return editSheet(change, { ...options, docId: doc.id });
}

function fits(table: Table, sheet: Sheet): boolean {
  try {
    return Boolean(planSteps(table.fields, stepsWithSubsets(sheet)));
  } catch {
    return false;
  }
}

export function editSteps(change: (steps: Step[]) => Step[], options?: EditOptions): Promise<void> {
  return editSheet((sheet) => ({ ...sheet, steps: change(sheet.steps) }), options);
}

/** What is left out is detected. Null means that the table has no position. */
export function choosePosition(position: Sheet['position']): void {
  void attempt(() => editSheet((sheet) => ({ ...sheet, position })));
}

/** A blank name brings back the one that the table has from its files. */
export function renameTable(given: string): void {
  const name = given.trim();
  const isOwn = name === '' || name === currentDoc().table.name;
  void editSheet((sheet) => ({ ...sheet, name: isOwn ? undefined : name }));
}

export function editLayout(change: Partial<Layout>, options?: EditOptions): void {
  void editSheet((sheet) => ({ ...sheet, layout: { ...sheet.layout, ...change } }), options);
}

/** Replaces what is selected in one view with these steps, or with nothing. */
export function select(from: string, selection: Step[], options?: EditOptions): Promise<void> {
  return editSteps(
    (steps) => [
      ...steps.filter((step) => !isFilter(step) || step.from !== from),
      ...selection.map((step) => ({ ...step, from })),
    ],
    options,
  );
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  lastGesture = undefined;
  changeDoc(currentDoc().id, (doc) => {
    const next = doc[from].at(-1);
    if (!next) return {};
    return {
      ...next,
      notices: next.table.notices(),
      [from]: doc[from].slice(0, -1),
      [to]: [...doc[to], snapshotOf(doc)],
    };
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

/** A job may have widened a type or noticed something: this brings both into view. */
export function catchUp(table: Table): void {
  for (const doc of useStore.getState().docs.filter((one) => one.table === table)) {
    const notices = table.notices();
    if (!same(notices, doc.notices)) changeDoc(doc.id, () => ({ notices }));
    const types = new Map(table.fields.map(({ name, type }) => [name, type]));
    const stale = doc.description.fields.some(
      ({ name, type }) => (types.get(name) ?? type) !== type,
    );
    if (!stale || !fits(table, doc.sheet)) continue;
    const { fields } = planSteps(table.fields, stepsWithSubsets(doc.sheet));
    changeDoc(doc.id, ({ description }) => ({ description: { ...description, fields } }));
  }
}
