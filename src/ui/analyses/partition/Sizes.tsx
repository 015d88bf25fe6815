import { range } from 'd3';
import type { ReactElement } from 'react';
import { balanceOf } from '../../../engine/partitioned/balance';
import { BinChart } from '../../kit/BinChart';
import { Figures } from '../../kit/layout';
import { formatCount, useText } from '../../kit/text';
import type { SkyCut } from './shapes';
import { partitionMessages } from './messages';

const BINS = 32;

/** A histogram of the partitions' sizes, with the target marked. */
export function Sizes({ cut: { partitions, target } }: { cut: SkyCut }): ReactElement {
  const words = useText(partitionMessages);
  const { smallest, largest, mean } = balanceOf(partitions, target);
  const top = Math.max(largest, 1.25 * target);
  // Bins end on the target where they can, so that none mixes sizes from both sides of it.
  const rough = Math.max(1, top / BINS);
  const width = rough < target ? target / Math.round(target / rough) : rough;
  const counts = Array<number>(Math.ceil(top / width)).fill(0);
  for (const { count } of partitions) counts[Math.floor((count - 0.5) / width)]++;
  const edges = range(counts.length + 1).map((bin) => bin * width);
  return (
    <>
      <BinChart
        label={words.sizes}
        edges={edges}
        counts={counts}
        x={{ kind: 'count', label: words.size }}
      >
        {({ x, height }) => (
          <g transform={`translate(${x(target)},0)`}>
            <line className="mark-rule" y2={height} />
            <text className="partition-target" x="0.4em" dy="0.8em">
              {words.targetMark}
            </text>
          </g>
        )}
      </BinChart>
      <Figures
        figures={[
          { label: words.smallest, value: formatCount(smallest) },
          { label: words.mean, value: formatCount(Math.round(mean)) },
          { label: words.largest, value: formatCount(largest) },
        ]}
      />
    </>
  );
}
