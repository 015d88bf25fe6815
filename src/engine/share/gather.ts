import { analysis as rowsAnalysis, type Page } from '../analyses/rows';
import { analysis as tableAnalysis } from '../analyses/table';
import { InputError } from '../errors';
import { quoteName } from '../expression/quote';
import type { Size } from '../figure/scene';
import { loadAnalysis } from '../job/analyses';
import { MAP_ID, tiledViews } from '../recipe/layout';
import type { View } from '../recipe/recipe';
import { viewIn } from '../recipe/sheet';
import { readableText } from '../table/cell-text';
import { type Field, isFloat, isInteger } from '../table/field';
import { choiceOf } from '../table/position';
import type { StoredCell, StoredTable } from '../table/stored';
import { loadViewKind } from '../views/shared/kinds';
import type { Source } from '../views/shared/source';
import { specOf } from '../views/shared/view-kind';
import { type Results, RESULTS_VERSION, type StoredResult } from './results';
import { MAX_LISTED_ROWS, rowsToKeep, storedTable } from './store-table';

export interface GatherOptions {
  /** The room that a view has on screen, if it has been there. */
  sizeOf?(id: string): Size | undefined;
  /** How many rows the table has before the filters. Ask once they have been counted. */
  allRows?(): number | undefined;
}

export interface Gathered {
  results: Results;
  /** The views that the table refused, and why. */
  leftOut: { view: View; reason: string }[];
}

const UNSEEN_SIZE = { width: 900, height: 600 };
/** The output of these is a list of the picture's cells, which its data hold already. */
const PICTURE_ONLY = ['map', 'scatter'];
/** A wide table gives fewer rows, so that the page stays small enough to mail. */
const MAX_CELLS = 250_000;
const PAGE_ROWS = 1000;

async function tableOf(
  source: Source,
  { id, kind, params }: View,
): Promise<StoredTable | undefined> {
  const analysis = await loadAnalysis(kind);
  if (!analysis.tabulate || PICTURE_ONLY.includes(kind)) return undefined;
  const result = await source.run(analysis, params, { id });
  const batch = analysis.tabulate(result, analysis.params.parse(params));
  return storedTable(batch, rowsToKeep(kind, batch.rows));
}

async function resultOf(source: Source, view: View, size: Size): Promise<StoredResult> {
  const { id, kind: name, params } = view;
  const kind = await loadViewKind(name);
  const data = await kind?.gather(specOf(kind, source.sheet, view), { source, size, show() {} });
  return { spec: { id, kind: name, params }, data, table: await tableOf(source, view) };
}

/** The main sky is on screen before the recipe has it. The table's rows are a view only as a tile. */
function viewsOf({ sheet, position }: Source): View[] {
  const sky = position && !viewIn(sheet, MAP_ID) ? [{ id: MAP_ID, kind: 'map', params: {} }] : [];
  const tiled = tiledViews(sheet.layout);
  return [...sky, ...sheet.views].filter(({ id, kind }) => kind !== 'rows' || tiled.includes(id));
}

/** What each of the sheet's views shows, and the output of its analysis where that is a summary. */
export async function gatherResults(
  source: Source,
  options: GatherOptions = {},
): Promise<Gathered> {
  const { sheet, name, fields, position } = source;
  const results: StoredResult[] = [];
  const leftOut: Gathered['leftOut'] = [];
  for (const view of viewsOf(source)) {
    try {
      const result = await resultOf(source, view, options.sizeOf?.(view.id) ?? UNSEEN_SIZE);
      if (result.data !== undefined || result.table) results.push(result);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      leftOut.push({ view, reason: error.problem.cause });
    }
  }
  return {
    results: {
      skysiftResults: RESULTS_VERSION,
      sheet,
      table: name,
      rows: await source.run(tableAnalysis, {}),
      allRows: options.allRows?.(),
      subsetRows: await Promise.all(
        sheet.subsets.map(({ name }) =>
          source.run(tableAnalysis, {}, { whole: true, where: quoteName(name) }),
        ),
      ),
      fields: fields.map(({ name, type, unit, ucd, description }) => ({
        ...{ name, type, unit },
        ...{ ucd, description },
      })),
      position: position ? choiceOf(position) : undefined,
      results,
    },
    leftOut,
  };
}

export function mostRows(columns: number): number {
  return Math.min(MAX_LISTED_ROWS, Math.floor(MAX_CELLS / columns));
}

function cellOf(field: Field, text: string | null): StoredCell {
  if (text === null) return null;
  if (field.type === 'bool') return text === 'true';
  const number = Number(text);
  const isExact = isInteger(field.type) ? Number.isSafeInteger(number) : isFloat(field.type);
  return isExact && Number.isFinite(number) ? number : readableText(field, text);
}

/** The first `limit` rows that pass the filters. */
export async function gatherRows(source: Source, limit: number): Promise<StoredTable> {
  const pageAt = (offset: number): Promise<Page> =>
    source.run(rowsAnalysis, { offset, limit: Math.min(PAGE_ROWS, limit - offset) });
  const { total, fields, rows: first } = await pageAt(0);
  const rows = [...first];
  while (rows.length < Math.min(limit, total)) rows.push(...(await pageAt(rows.length)).rows);
  const columns = fields.map((field, at) => {
    const { name, type, unit, description } = field;
    return {
      name,
      type,
      unit,
      description,
      cells: rows.map(({ cells }) => cellOf(field, cells[at])),
    };
  });
  return { rows: total, columns };
}
