import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { analysis as rowAnalysis } from '../../../engine/analyses/row';
import { formatValue, isoText } from '../../../engine/figure/number-text';
import type { Area } from '../../../engine/figure/scene';
import { readableText } from '../../../engine/table/cell-text';
import { isFloat } from '../../../engine/table/field';
import { guessedColumns } from '../../../engine/views/map/columns';
import type { PlotAxis, PlotData } from '../../../engine/views/scatter/data';
import type { PlotLook } from '../../../engine/views/scatter/look';
import { cellAt, type PlotPoint } from '../../../engine/views/scatter/pick';
import { formatCount, useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { plotMessages } from './messages';
import { type Pair, valuesAt } from './pixels';
import { type PlotRow, pointMeant } from './use-picked';

/** The pointer must rest on a point this long before its row is read. */
const REST_MS = 80;
const DIGITS = 6;

type Line = [name: string, text: string];

function axisLine({ name, unit = '', isTime }: PlotAxis, value: number): Line {
  return [name, isTime ? isoText(value) : `${formatValue(value, DIGITS)} ${unit}`];
}

/** The name of a row, and what its colour and size stand for. Nothing is read while `wanted` is false. */
export function useRowTexts(
  { chunk, row }: PlotRow,
  data: PlotData,
  look: PlotLook,
  wanted = true,
): { label?: string; lines: Line[] } {
  const fields = useDoc((doc) => doc.description.fields);
  const name = look.label ?? guessedColumns(fields).label;
  const more = [look.colour, look.size].filter((value) => typeof value === 'string');
  const shown = [...new Set(more)].filter(
    (value) => value !== data.x.value && value !== data.y.value,
  );
  const select = name === undefined ? shown : [...shown, name];
  const params = wanted && select.length > 0 ? { chunk, row, select } : null;
  const { result, current } = useAnalysis(rowAnalysis, params, { whole: true });
  const lines = ((current && result) || []).map(({ field, text }): Line => {
    if (text === null) return [field.name, '–'];
    const value = isFloat(field.type)
      ? formatValue(Number(text), DIGITS)
      : readableText(field, text);
    return [field.name, `${value} ${field.unit ?? ''}`.trim()];
  });
  const drawn = data.labels?.find((label) => label.chunk === chunk && label.row === row);
  return { label: drawn?.text ?? lines.at(shown.length)?.[1], lines: lines.slice(0, shown.length) };
}

export function Ring({ at: [left, top] }: { at: Pair }): ReactElement {
  return <i className="plot-ring" style={{ left, top }} />;
}

interface BoxProps {
  at: Pair;
  area: Area;
  heading?: ReactNode;
  lines: Line[];
}

/** It stands on the side of `at` that has more room. */
function TipBox({ at: [x, y], area, heading, lines }: BoxProps): ReactElement {
  const style = {
    ...(x < area.width / 2 ? { left: x } : { right: area.width - x }),
    ...(y < area.height / 2 ? { top: y } : { bottom: area.height - y }),
  };
  return (
    <div className="plot-tip" style={style} data-testid="plot-tip">
      {heading && <strong>{heading}</strong>}
      <dl>
        {lines.map(([name, text], index) => (
          <div key={index}>
            <dt>{name}</dt> <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

interface Shown {
  data: PlotData;
  look: PlotLook;
  area: Area;
}

function PointTip({ point, data, look, area }: Shown & { point: PlotPoint }): ReactElement {
  const [rested, setRested] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setRested(true), REST_MS);
    return () => clearTimeout(timer);
  }, []);
  const { label, lines } = useRowTexts(point, data, look, rested);
  const place = [axisLine(data.x, point.x), axisLine(data.y, point.y)];
  return (
    <>
      <Ring at={point.at} />
      <TipBox at={point.at} area={area} heading={label} lines={[...place, ...lines]} />
    </>
  );
}

/** The values of the point at a pixel, or else the count of the bin there. */
export function Tip({
  at,
  reachPx,
  ...shown
}: Shown & { at: Pair; reachPx: number }): ReactElement | null {
  const words = useText(plotMessages);
  const { data, area } = shown;
  const point = pointMeant(data, area, at, reachPx);
  if (point) return <PointTip key={`${point.chunk} ${point.row}`} point={point} {...shown} />;
  const cell = cellAt(data, area, at);
  if (!cell) return null;
  const [x, y] = valuesAt(area, at);
  const lines = [axisLine(data.x, x), axisLine(data.y, y)];
  const { colour } = data;
  if (colour?.kind === 'number')
    lines.push([words.meanOf(colour.label), `${formatValue(cell.colour)} ${colour.unit ?? ''}`]);
  const category = colour?.kind === 'category' && colour.categories[cell.colour ?? -1]?.name;
  if (category) lines.push([words.commonest(colour.label), category]);
  return (
    <TipBox at={at} area={area} heading={words.rowsHere(formatCount(cell.rows))} lines={lines} />
  );
}
