import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import type { GridResult } from '../../../engine/analyses/grid';
import { groupMessages } from '../group/messages';
import { BarList } from '../../kit/BarList';
import { Segmented } from '../../kit/inputs';
import { Empty, Figures } from '../../kit/layout';
import { formatCount, formatValue, useText } from '../../kit/text';
import { useSkyLayer } from '../../workspace/state/sky';
import { useLook } from '../../workspace/state/use-params';
import { gridPicture } from './cells';
import { gridMessages } from './messages';

const MAX_BARS = 30;

const viewSchema = z.object({
  show: z.enum(['count', 'sum']).default('count'),
  /** As it prints; null is the rows without one. */
  category: z.string().nullable().optional(),
});

/** Draws the grid on the main map, and lists its categories to choose from. */
export function GridView({ grid, summed }: { grid: GridResult; summed?: string }): ReactElement {
  const words = useText(gridMessages);
  const { missing } = useText(groupMessages);
  const [view, setView] = useLook('grid', viewSchema);
  const sumField = grid.table.fields.find(({ name }) => name === 'sum');
  const show = sumField ? view.show : 'count';
  const picture = useMemo(
    () => gridPicture(grid, show, view.category),
    [grid, show, view.category],
  );
  const measure = show === 'sum' ? `sum(${summed})` : 'count';
  const label =
    picture?.chosen === undefined ? measure : `${measure} · ${picture.chosen ?? missing}`;
  const unit = show === 'sum' ? sumField?.unit : undefined;
  const layer = useMemo(
    () => picture && { shapes: picture.shapes, shapeLegend: { label, unit }, dimMap: true },
    [picture, label, unit],
  );
  useSkyLayer('grid', layer);
  if (!picture) return <Empty>{words.tooMany}</Empty>;

  const { categories, chosen, shapes, rows } = picture;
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
            { label: words.cells, value: formatCount(shapes.length) },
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
