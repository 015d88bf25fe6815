/** A sheet is a recipe as seen from one table: what one screen shows, and what one command runs. */
import { z } from 'zod';
import { type Layout, layoutSchema, type Look } from './layout';
import type { InputTable, Origin } from './origins';
import {
  lessonPageSchema,
  type Recipe,
  RECIPE_VERSION,
  type TableSpec,
  tableSpecOf,
  tablesUsedBy,
  type View,
  viewSchema,
} from './recipe';
import { isFilter, type Step, stepsFor } from './steps';
import { loadedTables, storedTables } from './stored-tables';
import { stepsWithSubsets } from './subsets';
import { tableSettingsSchema } from './table-settings';

const shownTableSchema = tableSettingsSchema.extend({
  origin: z.custom<Origin>().optional(),
  id: z.string().default('main'),
  views: z.array(viewSchema).default([]),
  layout: layoutSchema.prefault({}),
});

const sheetSchema = shownTableSchema.extend({
  title: z.string().optional(),
  lesson: z.array(lessonPageSchema).optional(),
  /** The recipe's other tables. */
  others: z.array(shownTableSchema).default([]),
});

export type Sheet = z.output<typeof sheetSchema>;
export type SheetInput = z.input<typeof sheetSchema>;
export type OtherTable = Sheet['others'][number];

export function newSheet(parts: SheetInput = {}): Sheet {
  return sheetSchema.parse(parts);
}

/** The sheet of a recipe's first table. */
export function sheetOf({ title, tables, views, layout, lesson }: Recipe): Sheet {
  const [first] = Object.keys(tables);
  const [own, ...others] = loadedTables(tables).map(({ id, ...table }) => ({
    ...table,
    id,
    views: views.flatMap(({ table: of = first, ...view }) => (of === id ? [view] : [])),
    layout: Object.hasOwn(layout, id) ? layout[id] : undefined,
  }));
  return newSheet({ ...own, others, title, lesson });
}

const isUsual = ({ panels, ...rest }: Layout): boolean =>
  Object.keys(panels).length === 0 && Object.values(rest).every((part) => part === undefined);

/** Another table is left out once it has no view, and no view or result uses it. */
export function recipeOf(sheet: Sheet): Recipe {
  const { title, lesson, others } = sheet;
  const used = [sheet, ...others, ...(lesson ?? [])].flatMap(({ views = [] }) =>
    views.flatMap(tablesUsedBy),
  );
  const all = [sheet, ...others.filter(({ id, views }) => views.length > 0 || used.includes(id))];
  return {
    skysift: RECIPE_VERSION,
    title,
    tables: storedTables(all, [sheet, ...others]),
    views: all.flatMap(({ id: table, views }) =>
      views.map(({ id, kind, ...rest }) => ({ id, kind, table, ...rest })),
    ),
    layout: Object.fromEntries(
      all.flatMap(({ id, layout }) => (isUsual(layout) ? [] : [[id, layout]])),
    ),
    lesson,
  };
}

/** The table with this id, which may be the sheet's own. */
export function tableIn(sheet: Sheet, id: string | undefined): OtherTable | undefined {
  return [sheet, ...sheet.others].find((table) => table.id === id);
}

/** The sheet of another table of the same recipe. It has the tables that its own views use. */
export function sheetAt(sheet: Sheet, id: string): Sheet {
  const own = tableIn(sheet, id) as OtherTable;
  const used = own.views.flatMap(tablesUsedBy).filter((other) => other !== id);
  const others = [sheet, ...sheet.others].filter((table) => used.includes(table.id));
  return newSheet({
    ...tableSpecOf(own),
    ...{ id, views: own.views, layout: own.layout },
    others: others.map((table) => ({ ...tableSpecOf(table), id: table.id })),
  });
}

export function viewIn({ views }: Pick<Sheet, 'views'>, id: string): View | undefined {
  return views.find((view) => view.id === id);
}

/** The look of a view, or of a panel. A panel that has just become a view keeps its look. */
export function lookOf(sheet: Pick<Sheet, 'views' | 'layout'>, id: string): Look | undefined {
  const { panels } = sheet.layout;
  return viewIn(sheet, id)?.look ?? (Object.hasOwn(panels, id) ? panels[id] : undefined);
}

/** Through JSON, so that a member set to undefined is gone. */
const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** Changes some members of the look of a view, or else of the panel with this id. */
export function withLook(sheet: Sheet, id: string, change: object): Sheet {
  const look = plain({ ...lookOf(sheet, id), ...change }) as Look;
  const { [id]: _, ...panels } = sheet.layout.panels;
  const view = viewIn(sheet, id);
  return view
    ? withView({ ...sheet, layout: { ...sheet.layout, panels } }, { ...view, look })
    : { ...sheet, layout: { ...sheet.layout, panels: { ...panels, [id]: look } } };
}

/** Lays this over the view of the same id, or else adds it. */
export function withView(sheet: Sheet, view: View): Sheet {
  const views = viewIn(sheet, view.id)
    ? sheet.views.map((one) => (one.id === view.id ? plain({ ...one, ...view }) : one))
    : [...sheet.views, plain(view)];
  return { ...sheet, views };
}

/** An id that no view has, such as `hist-2`. */
export function freshViewId(sheet: Sheet, stem: string): string {
  for (let number = 1; ; number++) {
    if (!viewIn(sheet, `${stem}-${number}`)) return `${stem}-${number}`;
  }
}

/** All that turns a table's stored rows into those that an analysis sees. */
export interface Preparation extends Pick<TableSpec, 'name' | 'position' | 'seed'> {
  steps: Step[];
  /** Where there are subsets: how many of `steps` are done after each of the table's own. */
  doneAfter?: number[];
  /** Subsets are among the steps. This keeps a sheet from being taken for a preparation. */
  subsets?: undefined;
}

/** Which of the selections apply. Filters that were typed always do. */
export interface Scope {
  /** The id of the view that looks. What is selected in it does not filter it. */
  id?: string;
  /** Ignore every selection: for the whole that is shown faintly behind. */
  whole?: boolean;
  /** One more filter, as an expression: the name of a subset, say. */
  where?: string;
}

function inScope(steps: Step[], { id, whole, where }: Scope): Step[] {
  const isTyped = (step: Step): boolean => !isFilter(step) || step.from === undefined;
  const kept = whole ? steps.filter(isTyped) : id ? stepsFor(steps, id) : steps;
  return where === undefined ? kept : [...kept, { kind: 'where', expression: where }];
}

/** A table as one analysis sees it, to be held by that analysis's result. */
export function inputOf(table: TableSpec, scope: Scope = {}): InputTable {
  return { ...(tableSpecOf(table) as InputTable), steps: inScope(table.steps, scope) };
}

export function preparationOf(table: TableSpec, scope: Scope = {}): Preparation {
  const { name, position, seed } = table;
  const steps = inScope(stepsWithSubsets(table), scope);
  if (table.subsets.length === 0) return { name, position, seed, steps };
  const doneAfter: number[] = [];
  for (const step of table.steps)
    doneAfter.push((isFilter(step) && steps.indexOf(step) + 1) || (doneAfter.at(-1) ?? 0));
  return { name, position, seed, steps, doneAfter };
}

/** Whether a selection made in some other view narrows this one. */
export function isNarrowed({ steps }: TableSpec, id?: string): boolean {
  return steps.some((step) => isFilter(step) && step.from !== undefined && step.from !== id);
}
