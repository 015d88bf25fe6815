import { max } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import { Plot, type PlotArea, type PlotAxis } from './Plot';

interface BinChartProps {
  label: string;
  /** One more than there are counts. */
  edges: ArrayLike<number>;
  counts: ArrayLike<number>;
  /** The counts of the whole, in the same bins, shown faintly behind. */
  whole?: ArrayLike<number>;
  x?: Omit<PlotAxis, 'domain'>;
  logCounts?: boolean;
  heightRem?: number;
  /** Drawn over the bars: a brush, or a line to compare with. */
  children?(area: PlotArea): ReactNode;
}

/** On a logarithmic axis a count of 1 still needs some height. */
const LOG_FLOOR = 0.6;

function barsPath(
  edges: ArrayLike<number>,
  counts: ArrayLike<number>,
  { x, y, width, height }: PlotArea,
): string {
  const gap = width / counts.length > 4 ? 0.5 : 0;
  return Array.from(counts, (count, bin) => {
    if (count === 0) return '';
    const [left, right] = [x(edges[bin]), x(edges[bin + 1])].sort((a, b) => a - b);
    return `M${left + gap},${height}V${Math.min(y(count), height - 1)}H${right - gap}V${height}Z`;
  }).join('');
}

/** A histogram. */
export function BinChart({
  edges,
  counts,
  whole,
  x,
  logCounts,
  children,
  ...plot
}: BinChartProps): ReactElement {
  const top = Math.max(1, max(Array.from(whole ?? counts)) ?? 0);
  return (
    <Plot
      {...plot}
      x={{ ...x, domain: [edges[0], edges[edges.length - 1]] }}
      y={
        logCounts ? { kind: 'log', domain: [LOG_FLOOR, top] } : { kind: 'count', domain: [0, top] }
      }
    >
      {(area) => (
        <>
          {whole && <path className="mark-faint" d={barsPath(edges, whole, area)} />}
          <path className="mark" d={barsPath(edges, counts, area)} />
          {children?.(area)}
        </>
      )}
    </Plot>
  );
}
