import { tiled, shownAlone } from '../recipe/arrange';
import { tiledViews } from '../recipe/layout';
import type { AnalysisSpec } from '../recipe/recipe';
import { type Sheet, viewIn, withView } from '../recipe/sheet';
import type { StoredColumn, StoredTable } from '../table/stored';
import { loadViewKind } from '../views/shared/kinds';
import { specOf, type ViewKind } from '../views/shared/view-kind';
import type { Results, StoredResult } from './results';

/** A stored result whose `data`, if it has any, can be drawn. */
export interface OpenView extends StoredResult {
  kind?: ViewKind;
  /** It should have a picture, but what is stored does not make one. */
  isUndrawn?: boolean;
}

/** More would be too small to read. */
const MAX_TILES = 4;

/** The parameter that names the value whose edges a column of a chart's table holds. */
const PARAM_OF = new Map([
  ['low', 'column'],
  ['high', 'column'],
  ['x_low', 'x'],
  ['x_high', 'x'],
  ['y_low', 'y'],
  ['y_high', 'y'],
]);

/** A chart's table has times as Unix seconds. This says which of its columns those are. */
function withTimes(table: StoredTable, { params }: AnalysisSpec, times: unknown[]): StoredTable {
  const columns = table.columns.map((column): StoredColumn =>
    times.includes(params[PARAM_OF.get(column.name) ?? ''])
      ? { ...column, type: 'timestamp' }
      : column,
  );
  return { ...table, columns };
}

async function openView(
  { sheet, rows, times = [] }: Results,
  { spec, table, data: given }: StoredResult,
): Promise<OpenView> {
  const kind = await loadViewKind(spec.kind);
  if (!kind) return { spec, table };
  const view = specOf(kind, sheet, { ...viewIn(sheet, spec.id), ...spec });
  const checked = (make: () => unknown): unknown => {
    try {
      return kind.data.parse(make());
    } catch {
      return undefined;
    }
  };
  const data =
    checked(() => given) ??
    checked(
      () =>
        table &&
        kind.fromTable?.(withTimes(table, spec, times), view, { rows, steps: sheet.steps }),
    );
  const isExpected = given !== undefined || kind.fromTable !== undefined;
  return { spec, kind, table, data, isUndrawn: data === undefined && isExpected };
}

/** Checks the data of each result. Where there are none, or they are damaged, it makes them from its table. */
export function openViews(all: Results): Promise<OpenView[]> {
  return Promise.all(all.results.map((result) => openView(all, result)));
}

/** The results with data that can be drawn, and without those of which nothing can be shown. */
export async function checkedResults(all: Results): Promise<Results> {
  const views = (await openViews(all)).filter(({ data, table }) => data !== undefined || table);
  return { ...all, results: views.map(({ spec, table, data }) => ({ spec, table, data })) };
}

/** The sheet with a view for each result. If no tile has a result, the first pictures take their place. */
export function sheetShowing(given: Sheet, views: OpenView[]): Sheet {
  const sheet = views.reduce(
    (all, { spec }) => (viewIn(all, spec.id)?.kind === spec.kind ? all : withView(all, spec)),
    given,
  );
  if (views.length === 0 || views.some(({ spec }) => tiledViews(sheet.layout).includes(spec.id)))
    return sheet;
  const pictures = views.filter(({ data }) => data !== undefined);
  const opened = pictures.filter(({ spec }) => spec.id === sheet.layout.panel);
  const [first, ...rest] = ([opened, pictures].find((some) => some.length > 0) ?? [views[0]])
    .slice(0, MAX_TILES)
    .map(({ spec }) => spec.id);
  return { ...sheet, layout: rest.reduce(tiled, shownAlone(sheet.layout, first)) };
}
