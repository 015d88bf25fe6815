import { type ReactElement, useEffect, useMemo, useSyncExternalStore } from 'react';
import { resized } from '../../../engine/recipe/arrange';
import { type Column, columnsOf, MAP_ID, oneTile, tiledViews } from '../../../engine/recipe/layout';
import type { View } from '../../../engine/recipe/recipe';
import { viewIn } from '../../../engine/recipe/sheet';
import { Guard } from '../../kit/Alert';
import { useText } from '../../kit/text';
import { AnyView } from '../../views/frame/AnyView';
import { PlaceContext } from '../../views/frame/place';
import { editSheet, useDoc, useHasRows } from '../state/doc';
import { changeDoc, type Doc, storedView } from '../state/store';
import { NoPosition } from './NoPosition';
import { openToolOf, useOpenTool } from './open-tool';
import { Split } from './Split';
import './tiles.css';
import { shellMessages } from './messages';

/** The main sky is shown before the recipe has it. */
const MAIN_SKY: View = { id: MAP_ID, kind: 'map', params: {} };
/** In place of a view's id: the open tool's own picture. */
const STAGE = 'Stage';
/** As in the style sheets. */
const phone = matchMedia('(width < 54rem)');

function useIsPhone(): boolean {
  return useSyncExternalStore(
    (changed) => {
      phone.addEventListener('change', changed);
      return () => phone.removeEventListener('change', changed);
    },
    () => phone.matches,
  );
}

function canShow(doc: Doc, id: string): boolean {
  const { sheet, description, stored } = doc;
  if (stored) return storedView(doc, id) !== undefined;
  const view = id === MAP_ID ? MAIN_SKY : viewIn(sheet, id);
  return view !== undefined && (view.kind !== 'map' || description.position !== null);
}

/** The id of the view that fills the window, if one does. */
export function fullViewOf(doc: Doc): string | undefined {
  const { full } = doc.sheet.layout;
  return full !== undefined && canShow(doc, full) ? full : undefined;
}

/** The tiles that there is something to show in. A tool's stage takes the place of the sky, or else of all. */
function shownColumns(doc: Doc): Column[] {
  const full = fullViewOf(doc);
  if (full) return oneTile(full);
  const columns = columnsOf(doc.sheet.layout);
  const has = (id: string): boolean => tiledViews(doc.sheet.layout).includes(id);
  const { id, Stage, needsPosition } = openToolOf(doc);
  const isStaged = Stage && !(needsPosition && !doc.description.position) && !has(id);
  if (isStaged && !has(MAP_ID)) return oneTile(STAGE);
  return columns
    .map(({ size, tiles }) => ({
      size,
      tiles: tiles
        .map((tile) => (isStaged && tile.view === MAP_ID ? { ...tile, view: STAGE } : tile))
        .filter(({ view }) => view === STAGE || canShow(doc, view)),
    }))
    .filter(({ tiles }) => tiles.length > 0);
}

function Tile({ id }: { id: string }): ReactElement {
  const view = useDoc(({ sheet }) => viewIn(sheet, id)) ?? MAIN_SKY;
  const [{ Stage }, history] = [useOpenTool(), useDoc((doc) => doc.past)];
  return (
    <div
      className="tile"
      data-testid={`tile-${id}`}
      data-kind={id === STAGE ? undefined : view.kind}
    >
      {id === STAGE && Stage ? (
        <Guard resetOn={history}>
          <Stage />
        </Guard>
      ) : (
        <AnyView view={view} />
      )}
    </div>
  );
}

/** Keys that move a bar one after another are one step to undo. */
const RESIZING = {};

function resize(part: 'columns' | 'tiles', sizes: Map<string, number>): void {
  const byView = new Map(
    Array.from(sizes, ([id, size]) => {
      const view = id.slice(id.indexOf(':') + 1);
      return [view === STAGE ? MAP_ID : view, size];
    }),
  );
  void editSheet((sheet) => ({ ...sheet, layout: resized(sheet.layout, part, byView) }), {
    gesture: RESIZING,
  });
}

function Columns({ columns }: { columns: Column[] }): ReactElement {
  const words = useText(shellMessages);
  const parts = columns.map(({ size, tiles }) => ({
    id: `column:${tiles[0].view}`,
    size,
    content: (
      <Split
        orientation="vertical"
        label={words.resizeDown}
        parts={tiles.map(({ view, size }) => ({
          id: `row:${view}`,
          size,
          content: <Tile id={view} />,
        }))}
        onResize={(sizes) => resize('tiles', sizes)}
      />
    ),
  }));
  return (
    <Split
      orientation="horizontal"
      label={words.resizeAcross}
      parts={parts}
      onResize={(sizes) => resize('columns', sizes)}
    />
  );
}

/** The views in the middle of the screen. A phone has them one under another. */
export function Tiles(): ReactElement {
  const [id, hasRows, isPhone] = [useDoc((doc) => doc.id), useHasRows(), useIsPhone()];
  const text = useDoc((doc) => JSON.stringify(shownColumns(doc)));
  const columns = useMemo(() => JSON.parse(text) as Column[], [text]);
  const views = columns.flatMap(({ tiles }) => tiles.map(({ view }) => view));
  // Other analyses wait for the first map, so they must be let go when none is being made.
  const withoutSky = !views.includes(MAP_ID) || !hasRows;
  useEffect(() => {
    if (withoutSky) changeDoc(id, () => ({ loaded: true }));
  }, [id, withoutSky]);
  return (
    <div className="stage" data-empty={views.length === 0} data-tiles={views.length}>
      <PlaceContext value="tile">
        {views.length === 0 ? (
          hasRows && <NoPosition />
        ) : isPhone || views.length === 1 ? (
          views.map((view) => <Tile key={view} id={view} />)
        ) : (
          <Columns columns={columns} />
        )}
      </PlaceContext>
    </div>
  );
}
