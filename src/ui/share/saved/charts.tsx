import { group, max, min, range } from 'd3-array';
import type { ReactElement } from 'react';
import { colourScale } from '../../../engine/figure/colour-scale';
import { LEVELS } from '../../../engine/figure/palette';
import type { Look } from '../../../engine/recipe/layout';
import { columnNamed, heldRows, storedNumbers } from '../../../engine/table/stored';
import { type StoredResult } from '../../../engine/share/results';
import { BarList } from '../../kit/BarList';
import { BinChart } from '../../kit/BinChart';
import { Plot, type PlotAxis } from '../../kit/Plot';
import { formatValue } from '../../kit/text';
import { isMagnitude } from '../../views/sky/objects';

interface Charted extends StoredResult {
  name: string;
  times?: string[];
  /** How the chart looked in its panel. */
  look: Look;
  /** What to call a missing key. */
  missing: string;
}

const MAX_BARS = 15;
/** The palette's darkest levels would be lost on the dark theme. */
const FAINTEST = 64;

/** These columns as numbers, if the table has them all and some rows, and every cell is finite. */
function numbersIn({ table }: StoredResult, names: string[]): Float64Array[] | undefined {
  const found = names.flatMap((name) => columnNamed(table, name) ?? []).map(storedNumbers);
  const usable = found.length === names.length && found.every((all) => all.every(Number.isFinite));
  return usable && heldRows(table) > 0 ? found : undefined;
}

/** The axis of the column that the parameter `param` names, whose low edges are in `edge`. */
function axisOf(
  { spec, table, times }: Charted,
  param: string,
  edge: string,
  log: unknown,
): Omit<PlotAxis, 'domain'> {
  const { unit, cells = [] } = columnNamed(table, edge) ?? {};
  const name = spec.params[param];
  const positive = cells.every((cell) => Number(cell) > 0);
  return {
    label: `${typeof name === 'string' ? name : param}${unit ? ` (${unit})` : ''}`,
    kind: times?.includes(name as string) ? 'time' : log === true && positive ? 'log' : 'linear',
  };
}

/** Edges in digits, which doubles could not tell apart, as their distances from a whole number. */
function fromOrigin({ table }: Charted): { origin: bigint; edges: number[] } | undefined {
  const [low, high] = ['low', 'high'].map((name) => columnNamed(table, name));
  const texts = [...(low?.cells ?? []), high?.cells.at(-1)];
  const parts = texts.map((text) => /^(-?)(\d{1,40})(\.\d+)?$/.exec(String(text)));
  if (low?.type !== 'text' || !parts.every((found) => found !== null)) return undefined;
  const origin = BigInt(parts[0][1] + parts[0][2]);
  const edges = parts.map(
    ([, sign, whole, fraction = '']) =>
      Number(BigInt(sign + whole) - origin) + Number(`${sign}0${fraction}`),
  );
  return { origin, edges };
}

function histogram(result: Charted): ReactElement | undefined {
  const [low, high, counts] = numbersIn(result, ['low', 'high', 'count']) ?? [];
  if (!counts) return undefined;
  const x = axisOf(result, 'column', 'low', result.spec.params.log);
  const exact = fromOrigin(result);
  return (
    <BinChart
      label={result.name}
      edges={exact?.edges ?? [...low, high[high.length - 1]]}
      counts={counts}
      x={exact ? { label: `${x.label}: ${exact.origin} + …` } : x}
      logCounts={result.look.logCounts === true}
      heightRem={13}
    />
  );
}

function density(result: Charted): ReactElement | undefined {
  const [xLow, xHigh, yLow, yHigh, counts] =
    numbersIn(result, ['x_low', 'x_high', 'y_low', 'y_high', 'count']) ?? [];
  if (!counts) return undefined;
  const { params } = result.spec;
  const { unit } = columnNamed(result.table, 'y_low') ?? {};
  const magnitudes = isMagnitude({ name: String(params.y), type: 'float64', unit });
  const axis = (name: 'x' | 'y', low: Float64Array, high: Float64Array): PlotAxis => ({
    ...axisOf(result, name, `${name}_low`, params[`${name}Log`]),
    domain: [min(low) ?? 0, max(high) ?? 1],
    flip: (result.look[`${name}Flip`] ?? (name === 'y' && magnitudes)) === true,
  });
  const { colours, level } = colourScale(counts, { palette: 'viridis', scale: 'log' });
  const byLevel = [
    ...group(range(counts.length), (cell) =>
      Math.floor(FAINTEST + level(counts[cell]) * (1 - FAINTEST / LEVELS)),
    ),
  ];
  return (
    <Plot label={result.name} x={axis('x', xLow, xHigh)} y={axis('y', yLow, yHigh)} heightRem={18}>
      {({ x, y }) => {
        const box = (cell: number): string =>
          `M${x(xLow[cell])},${y(yLow[cell])}H${x(xHigh[cell])}V${y(yHigh[cell])}H${x(xLow[cell])}Z`;
        return byLevel.map(([at, cells]) => (
          <path
            key={at}
            fill={colours[at]}
            shapeRendering="crispEdges"
            d={cells.map(box).join('')}
          />
        ));
      }}
    </Plot>
  );
}

/** A bar for each of the first rows, named by the columns before `keysEnd`. */
function bars(
  { table, name, missing }: Charted,
  keysEnd: string,
  measure = keysEnd,
): ReactElement | undefined {
  const keys = table.columns.slice(
    0,
    Math.max(
      0,
      table.columns.findIndex((column) => column.name === keysEnd),
    ),
  );
  const column = columnNamed(table, measure);
  if (!column || keys.length === 0 || heldRows(table) === 0) return undefined;
  const values = storedNumbers({ ...column, cells: column.cells.slice(0, MAX_BARS) });
  const drawn = Array.from(values, (value, row) => ({
    label: keys.map(({ cells }) => cells[row] ?? missing).join(' · '),
    value,
    text:
      measure === 'count' ? undefined : measure === 'esi' ? value.toFixed(3) : formatValue(value),
  }));
  return <BarList label={name} bars={drawn} top={measure === 'esi' ? 1 : undefined} />;
}

/** The chart of a result, where its kind has one and its table is what that needs. */
export function chartOf(result: Charted): ReactElement | undefined {
  const { kind, params } = result.spec;
  switch (kind) {
    case 'hist':
      return histogram(result);
    case 'scatter':
      return density(result);
    case 'esi':
      return bars(result, 'esi');
    case 'group':
      return bars(result, 'count', typeof params.rankBy === 'string' ? params.rankBy : 'count');
    case 'graph':
      return bars(result, 'in', 'pagerank');
    case 'words':
      return bars(result, 'count');
    default:
      return undefined;
  }
}
