import type { ReactElement } from 'react';
import type { GridResult } from '../../../engine/analyses/grid';
import { cellsIn, gridLook } from '../../../engine/views/grid/cells';
import { cellMessages } from '../../../engine/views/grid/messages';
import { BarList } from '../../kit/BarList';
import { Segmented } from '../../kit/inputs';
import { Empty, Figures } from '../../kit/layout';
import { formatCount, formatValue, useText } from '../../kit/text';
import { useLook } from '../../workspace/state/use-params';
import { gridMessages } from './messages';

const MAX_BARS = 30;

/** Lists the grid's categories, to choose the one that is drawn. */
export function GridView({ grid }: { grid: GridResult }): ReactElement {
  const words = useText(gridMessages);
  const { missing, tooMany } = useText(cellMessages);
  const [view, setView] = useLook('grid', gridLook);
  const sumField = grid.table.fields.find(({ name }) => name === 'sum');
  const show = sumField ? view.show : 'count';
  const picture = cellsIn(grid.table, view.show, view.category);
  if (!picture) return <Empty>{tooMany}</Empty>;

  const { categories, chosen, values, rows } = picture;
  const bars = categories.slice(0, MAX_BARS).map(({ name, value }) => ({
    label: name ?? missing,
    value,
    text: show === 'sum' ? formatValue(value) : undefined,
    selected: name === chosen,
  }));
  const toggle = (index: number): void =>
    setView({ category: bars[index].selected ? undefined : categories[index].name });
  const measures = [
    { value: 'count', label: words.count },
    { value: 'sum', label: words.total },
  ] as const;
  return (
    <>
      <div className="heading">
        <Figures
          figures={[
            { label: words.cells, value: formatCount(values.length) },
            { label: words.rows, value: formatCount(rows) },
          ]}
        />
        {sumField && (
          <Segmented
            label={words.show}
            value={show}
            choices={measures}
            onChange={(to) => setView({ show: to })}
          />
        )}
      </div>
      {bars.length > 0 && (
        <>
          <BarList label={words.by} bars={bars} onToggle={toggle} />
          <p className="hint">
            {categories.length > MAX_BARS &&
              words.largest(MAX_BARS, formatCount(categories.length))}{' '}
            {words.pick}
          </p>
        </>
      )}
    </>
  );
}
