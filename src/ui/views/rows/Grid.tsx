import { bisectRight, cumsum, range } from 'd3-array';
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  useCallback,
  useId,
  useRef,
  useState,
} from 'react';
import { useShallow } from 'zustand/shallow';
import type { Page } from '../../../engine/analyses/rows';
import { isFilter } from '../../../engine/recipe/steps';
import { visibleSubsets } from '../../../engine/recipe/subsets';
import { Empty } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { formatCount, useText } from '../../kit/text';
import { useSize } from '../../kit/use-size';
import { useDoc } from '../../workspace/state/doc';
import { widthRem } from './widths';
import { HeaderLine, RowLine, type Sorted } from './GridRows';
import { trackOf } from './scroll';
import { usePage, useSeen } from './use-page';
import { useLongScroll } from './use-scroll';
import { rowMessages } from './messages';

interface GridProps {
  sort: Sorted[];
  /** The same, as the analyses take it. */
  keys: string[];
  onSort(column: string, adding: boolean): void;
  /** The place of the row that is marked. */
  marked: number | undefined;
  onMark(page: Page, row: number): void;
}

/** The keyboard's cell. Row -1 is the header. */
interface Cursor {
  row: number;
  column: number;
}

const LINE_REM = 1.5;

function movedBy(
  event: KeyboardEvent,
  { row, column }: Cursor,
  pageRows: number,
): Cursor | undefined {
  const far = event.ctrlKey || event.metaKey;
  const moves: Record<string, Cursor | undefined> = {
    ArrowUp: { row: far ? 0 : row - 1, column },
    ArrowDown: { row: far ? Infinity : row + 1, column },
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: column + 1 },
    PageUp: { row: Math.max(0, row - pageRows), column },
    PageDown: { row: row + pageRows, column },
    Home: far ? { row: 0, column } : { row, column: 0 },
    End: far ? { row: Infinity, column } : { row, column: Infinity },
  };
  return moves[event.key];
}

/** The rows that pass the filters. Only the cells in view exist, and only their columns are read. */
export function Grid({ sort, keys, onSort, marked, onMark }: GridProps): ReactElement {
  const words = useText(rowMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const filters = useDoc(({ sheet }) => JSON.stringify(sheet.steps.filter(isFilter)));
  const subsets = useDoc(useShallow(({ sheet }) => visibleSubsets(sheet)));
  const activeId = useId();
  const element = useRef<HTMLElement>(null);
  const [measure, { width, height, remPx }] = useSize();
  const ref = useCallback(
    (node: HTMLElement | null) => ((element.current = node), measure(node)),
    [measure],
  );
  const [{ total, lengths }, see] = useSeen();
  const [cursor, setCursor] = useState<Cursor>({ row: -1, column: 0 });

  const linePx = Math.round(LINE_REM * remPx);
  const bodyPx = Math.max(linePx, height - linePx);
  const overflowPx = Math.max(0, total * linePx - bodyPx);
  const { topPx, leftPx, scrollTo, handlers } = useLongScroll(
    element,
    overflowPx,
    keys.join() + filters,
  );
  const numberPx = remPx * (1.25 + 0.5 * formatCount(total).length + 0.7 * subsets.length);
  const edges = cumsum([
    numberPx,
    ...fields.map((field) => remPx * widthRem(field, lengths.get(field.name) ?? 0)),
  ]);
  // Text in the last column has nothing to push out of view, so it may have all the room there is.
  if (fields.at(-1)?.type === 'text') edges[fields.length] = Math.max(edges[fields.length], width);
  const first = Math.floor(topPx / linePx);
  const rows: [number, number] = [first, first + Math.ceil(bodyPx / linePx) + 1];
  const across: [number, number] = [
    Math.max(0, bisectRight(edges, leftPx + numberPx) - 1),
    Math.min(fields.length, bisectRight(edges, leftPx + width)),
  ];
  const state = usePage(fields, subsets, keys, { rows, columns: across });
  const page = state.result;
  see(page);

  function press(at: Cursor, shiftKey: boolean): void {
    setCursor(at);
    if (at.row < 0) onSort(fields[at.column].name, shiftKey);
    else if (page) onMark(page, at.row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const wanted = movedBy(event, cursor, Math.floor(bodyPx / linePx));
    if (!wanted && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    const row = Math.max(-1, Math.min(total - 1, (wanted ?? cursor).row));
    const column = Math.max(0, Math.min(fields.length - 1, (wanted ?? cursor).column));
    if (!wanted) return press({ row, column }, event.shiftKey);
    setCursor({ row, column });
    if (row >= 0) scrollTo(Math.min(row * linePx, Math.max(topPx, (row + 1) * linePx - bodyPx)));
    element.current?.scrollTo({
      left: Math.min(edges[column] - numberPx, Math.max(leftPx, edges[column + 1] - width)),
    });
  }

  const columns = range(...across).map((index) => ({
    field: fields[index],
    index,
    leftPx: edges[index],
    widthPx: edges[index + 1] - edges[index],
  }));
  const line = (
    row: number,
  ): Pick<Parameters<typeof RowLine>[0], 'columns' | 'active' | 'onPress'> => ({
    columns,
    active: cursor.row === row ? { column: cursor.column, id: activeId } : undefined,
    onPress: (column, shiftKey) => press({ row, column }, shiftKey),
  });
  const shownRows = page && !state.error ? range(first, Math.min(total, rows[1])) : [];
  const inView =
    (cursor.row < 0 || shownRows.includes(cursor.row)) &&
    columns.some(({ index }) => index === cursor.column);
  const sizes = { '--line-px': `${linePx}px`, '--number-px': `${numberPx}px` } as CSSProperties;
  return (
    <div className="rows" style={sizes}>
      <div
        ref={ref}
        className="grid"
        role="grid"
        tabIndex={0}
        data-testid="rows"
        data-rows={state.current ? total : undefined}
        aria-label={words.name}
        aria-rowcount={total + 1}
        aria-colcount={fields.length + 1}
        aria-busy={!state.current}
        aria-activedescendant={inView ? activeId : undefined}
        onKeyDown={onKeyDown}
        {...handlers}
      >
        <div
          role="presentation"
          style={{
            width: edges[fields.length],
            minWidth: '100%',
            height: trackOf(overflowPx) + height,
          }}
        >
          <div role="rowgroup" className="grid-window" style={{ height }}>
            <HeaderLine sort={sort} {...line(-1)} />
            {page &&
              shownRows.map((row) => (
                <RowLine
                  key={row}
                  row={row}
                  topPx={(row + 1) * linePx - topPx}
                  page={page}
                  marked={marked}
                  subsets={subsets}
                  {...line(row)}
                />
              ))}
          </div>
        </div>
      </div>
      {(shownRows.length === 0 || state.resume) && (
        <div className="rows-note">
          <Outcome state={state} quiet>
            {() => <Empty>{filters === '[]' ? words.empty : words.none}</Empty>}
          </Outcome>
        </div>
      )}
    </div>
  );
}
