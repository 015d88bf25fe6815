import { createContext, useContext } from 'react';
import { useStore as useZustand } from 'zustand';
import { planSteps } from '../../../engine/recipe/plan';
import type { Recipe } from '../../../engine/recipe/recipe';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import type { Table } from '../../../workers/table';
import { track, type Tracking } from './activity';
import { engine } from './engine';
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

export function currentDoc(): Doc {
  return currentOf(useStore.getState()) as Doc;
}

export async function describe(
  table: Table,
  recipe: Recipe,
  tracking?: Tracking,
): Promise<Description> {
  const subject = { table, preparation: recipe };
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

function snapshotOf({ recipe, table, description }: Snapshot): Snapshot {
  return { recipe, table, description };
}

export interface EditOptions {
  /**
   * Edits with the same gesture, one after another, are one step to undo: the moves of a brush.
   * `quiet` makes no step at all, for a default that a panel fills in.
   */
  gesture?: object | 'quiet';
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

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
/** The parts of a recipe that its table and description follow from. */
const shapeOf = ({ read, position, steps }: Recipe): unknown => [
  read,
  position,
  steps.filter((step) => !isFilter(step)),
];

/**
 * Changes the current recipe. A change that the table refuses, such as a step with an unknown
 * column, rejects with an `InputError` and leaves all as it was. Unless the columns, the position or
 * the read options change, the new recipe is in place by the time this returns.
 */
export async function editRecipe(
  change: (recipe: Recipe) => Recipe,
  options: EditOptions = {},
): Promise<void> {
  const doc = currentDoc();
  const recipe = change(doc.recipe);
  if (same(recipe, doc.recipe)) return;
  const reread = !same(recipe.read, doc.recipe.read);
  const reshaped = !same(shapeOf(recipe), shapeOf(doc.recipe));
  if (!reshaped && (recipe.steps === doc.recipe.steps || fits(doc.table, recipe.steps))) {
    return commit(doc.id, { ...snapshotOf(doc), recipe }, options);
  }
  const next = await track(tableName(doc), async (tracking) => {
    const [table] = reread ? await engine.open(doc.sources, recipe.read, tracking) : [doc.table];
    return { table, description: await describe(table, recipe, tracking) };
  });
  // Other edits may have landed meanwhile, so the change is made again on what is there now.
  const latest = useStore.getState().docs.find(({ id }) => id === doc.id);
  if (latest && same(shapeOf(latest.recipe), shapeOf(doc.recipe))) {
    return commit(doc.id, { ...next, recipe: change(latest.recipe) }, options);
  }
  // If they changed the columns too, what was worked out here no longer holds.
  if (reread) engine.close(next.table);
  if (latest && latest === currentDoc()) return editRecipe(change, options);
}

function fits(table: Table, steps: Step[]): boolean {
  try {
    return Boolean(planSteps(table.fields, steps));
  } catch {
    return false;
  }
}

export function editSteps(change: (steps: Step[]) => Step[], options?: EditOptions): Promise<void> {
  return editRecipe((recipe) => ({ ...recipe, steps: change(recipe.steps) }), options);
}

/** What is left out is detected. Null means that the table has no position. */
export function choosePosition(position: Recipe['position']): void {
  void attempt(() => editRecipe((recipe) => ({ ...recipe, position })));
}

/** A blank name brings back the one that the table has from its files. */
export function renameTable(given: string): void {
  const name = given.trim();
  const isOwn = name === '' || name === currentDoc().table.name;
  void editRecipe((recipe) => ({ ...recipe, name: isOwn ? undefined : name }));
}

export function editView(change: Partial<Recipe['view']>, options?: EditOptions): void {
  void editRecipe((recipe) => ({ ...recipe, view: { ...recipe.view, ...change } }), options);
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
    if (!stale || !fits(table, doc.recipe.steps)) continue;
    const { fields } = planSteps(table.fields, doc.recipe.steps);
    changeDoc(doc.id, ({ description }) => ({ description: { ...description, fields } }));
  }
}
