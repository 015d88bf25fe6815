import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  LayoutPanelLeft,
  Maximize,
  Maximize2,
  Minimize,
  PanelRight,
  Square,
  X,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { moved, shownAlone, tiled, untiled, withoutView } from '../../../engine/recipe/arrange';
import { type Layout, MAP_ID, tiledViews } from '../../../engine/recipe/layout';
import { viewIn, withLook } from '../../../engine/recipe/sheet';
import { Button } from '../../kit/Button';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { editSheet, useDoc, useHasRows } from '../../workspace/state/doc';
import { frameMessages } from './messages';
import { isChart } from './modules';
import { usePlace } from './place';
import { focusOn } from './with-tile';

const MOVES = { left: ArrowLeft, right: ArrowRight, up: ArrowUp, down: ArrowDown } as const;
const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;

function arrange(id: string, change: (layout: Layout) => Layout): void {
  void editSheet((sheet) => ({ ...sheet, layout: change(sheet.layout) }));
  focusOn(id, document.activeElement);
}

/** Once a chart has been removed, none are put in by default. */
function remove(id: string): void {
  void editSheet((sheet) => withLook(withoutView(sheet, id), 'charts', { chosen: true }));
}

function useIsRemovable(id: string): boolean {
  const view = useDoc(({ sheet }) => viewIn(sheet, id));
  return useHasRows() && id !== MAP_ID && view !== undefined && isChart(view);
}

function ArrangeMenu({ id, close }: { id: string; close(): void }): ReactElement {
  const words = useText(frameMessages);
  const layout = useDoc(({ sheet }) => sheet.layout);
  const isRemovable = useIsRemovable(id);
  const entry = (icon: typeof X, text: string, change: (now: Layout) => Layout): ReactElement => (
    <Button key={text} look="quiet" icon={icon} onClick={() => (close(), arrange(id, change))}>
      {text}
    </Button>
  );
  return (
    <div className="menu">
      {tiledViews(layout).length > 1 && entry(Square, words.alone, (now) => shownAlone(now, id))}
      {DIRECTIONS.filter((way) => moved(layout, id, way) !== layout).map((way) =>
        entry(MOVES[way], words.moves[way], (now) => moved(now, id, way)),
      )}
      {entry(PanelRight, words.toPanel, (now) => untiled(now, id))}
      {isRemovable && (
        <Button look="quiet" icon={X} onClick={() => remove(id)}>
          {words.removeThis}
        </Button>
      )}
    </div>
  );
}

/** Makes a view large, moves it among the tiles, lets it fill the window, and removes it. */
export function PlaceButtons({ id, title }: { id: string; title: string }): ReactElement {
  const words = useText(frameMessages);
  const layout = useDoc(({ sheet }) => sheet.layout);
  const [place, isRemovable] = [usePlace(), useIsRemovable(id)];
  const button = (icon: typeof X, label: string, change: (now: Layout) => Layout): ReactElement => (
    <Button
      icon={icon}
      label={label}
      data-testid={`place-${id}`}
      onClick={() => arrange(id, change)}
    />
  );
  if (place === 'panel') {
    return (
      <>
        {button(Maximize2, words.enlarge(title), (now) => tiled(now, id))}
        {isRemovable && <Button icon={X} label={words.remove(title)} onClick={() => remove(id)} />}
      </>
    );
  }
  if (layout.full === id)
    return button(Minimize, words.leaveFull, (now) => ({ ...now, full: undefined }));
  const views = tiledViews(layout);
  // The sky that is alone has nowhere to go, and a tool's stage has no place of its own.
  const isMovable = views.includes(id) && (views.length > 1 || id !== MAP_ID);
  return (
    <>
      {button(Maximize, words.fill(title), (now) => ({ ...now, full: id }))}
      {isMovable && (
        <Popover
          button={{
            icon: LayoutPanelLeft,
            label: words.arrange(title),
            'data-testid': `arrange-${id}`,
          }}
        >
          {(close) => <ArrangeMenu id={id} close={close} />}
        </Popover>
      )}
    </>
  );
}
