import { Globe } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Page } from '../../../engine/analyses/rows';
import { analysis as table } from '../../../engine/analyses/table';
import type { PointLayer } from '../../../engine/figure/layers';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import { FRAMES } from '../../../engine/sky/frame-names';
import { rowsLook, sortIn, sortKeys } from '../../../engine/views/rows/look';
import { Select, TextField } from '../../kit/inputs';
import { Popover } from '../../kit/Popover';
import { formatCount, useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { select, useDoc } from '../../workspace/state/doc';
import type { Saving } from '../../workspace/state/save';
import { useSkyMark } from '../../workspace/state/sky';
import { attempt } from '../../workspace/state/store';
import { useLook } from '../../workspace/state/use-params';
import { Grid } from './Grid';
import type { Sorted } from './GridRows';
import './rows.css';
import { searchExpression } from './search';
import { rowMessages } from './messages';

/** A search is a selection like any other, so the sky and the charts show what it finds. */
const SEARCH = 'search';
const MARK_COLOUR = '#ff5c8a';

/** Each press on a column goes from ascending to descending to unsorted. */
function toggled(sort: Sorted[], column: string, adding: boolean): Sorted[] {
  const index = sort.findIndex((key) => key.column === column);
  const next = sort[index]?.descending ? [] : [{ column, descending: index >= 0 }];
  return adding ? sort.toSpliced(index < 0 ? sort.length : index, 1, ...next) : next;
}

function Search(): ReactElement {
  const words = useText(rowMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const label = useDoc(
    ({ sheet }) => sheet.steps.find((step) => isFilter(step) && step.from === SEARCH)?.label,
  );
  function search(typed: string): void {
    const query = typed.trim();
    const step: Step = {
      kind: 'where',
      label: `“${query}”`,
      expression: searchExpression(query, fields),
    };
    void attempt(() => select(SEARCH, query ? [step] : []));
  }
  return (
    <TextField
      bare
      type="search"
      enterKeyHint="search"
      label={words.search}
      placeholder={words.search}
      value={label?.slice(1, -1) ?? ''}
      onChange={search}
      onInput={({ currentTarget }) => currentTarget.value === '' && search('')}
    />
  );
}

interface RowsParts {
  tools: ReactElement;
  saving: Saving<typeof table.params, number>;
  grid: ReactElement;
}

/** The parts of the table of rows, which the drawer and a tile each put in their own frame. */
export function useRows(id: string): RowsParts {
  const [words, frames] = [useText(rowMessages), useText(common)];
  const { fields, position } = useDoc((doc) => doc.description);
  const [view, setView] = useLook(id, rowsLook);
  const [sort, keys] = [sortIn(view, fields), sortKeys(view, fields)];
  const frame = position ? view.frame : undefined;
  const [chosen, setChosen] = useState<{
    place: number;
    layer: PointLayer | null;
    position: object | null;
  }>();
  const mark = chosen?.position === position ? chosen : undefined;
  useSkyMark(mark?.layer ?? null);

  function onMark(page: Page, row: number): void {
    const found = page.rows[row - page.offset] as Page['rows'][number] | undefined;
    if (!found || found.place === mark?.place) return setChosen(undefined);
    const { place, cells, lonDeg, latDeg } = found;
    const name =
      cells.find((cell, index) => cell && page.fields[index].type === 'text') ??
      words.row(formatCount(row + 1));
    const dot = {
      id: 'marked-row',
      lonDeg: [lonDeg],
      latDeg: [latDeg],
      colour: MARK_COLOUR,
      name,
      labels: [name],
    };
    const layer = page.frame && !Number.isNaN(latDeg) ? { ...dot, frame: page.frame } : null;
    setChosen({ place, layer, position });
  }

  const choices = [
    { value: undefined, label: frames.none },
    ...FRAMES.map((value) => ({ value, label: frames[value] })),
  ];
  const tools = (
    <>
      <Search />
      {position && (
        <Popover
          button={{ icon: Globe, label: words.addPosition, 'aria-pressed': frame !== undefined }}
        >
          {() => (
            <Select
              label={words.addPosition}
              value={frame}
              choices={choices}
              onChange={(value) => setView({ frame: value })}
            />
          )}
        </Popover>
      )}
    </>
  );
  const grid = (
    <Grid
      sort={sort}
      keys={keys}
      onSort={(column, adding) => setView({ sort: toggled(sort, column, adding) })}
      marked={mark?.place}
      onMark={onMark}
    />
  );
  return { tools, grid, saving: { large: true, analysis: table, params: { sort: keys, frame } } };
}
