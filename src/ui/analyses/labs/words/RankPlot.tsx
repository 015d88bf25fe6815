import { line, range } from 'd3';
import type { ReactElement } from 'react';
import type { WordCount } from '../../../../engine/analyses/words';
import type { FoundWord } from '../../../../engine/analyses/words/find';
import { Plot } from '../../../kit/Plot';
import { useText } from '../../../kit/text';
import { countMessages } from './messages';

const POINTS = 400;

interface RankPlotProps {
  counted: WordCount;
  marked: FoundWord;
  heightRem: number;
}

/** How the count falls with the rank, on log axes. */
export function RankPlot({ counted: { ranking }, marked, heightRem }: RankPlotProps): ReactElement {
  const words = useText(countMessages);
  const countAt = (rank: number): number => Number(ranking.columns[1].values[rank - 1]);
  const ranks = [
    ...new Set(range(POINTS + 1).map((i) => Math.round(ranking.rows ** (i / POINTS)))),
  ];
  const [most, { word, count, rank = 1 }] = [countAt(1), marked];
  const zipfEnd = Math.min(most, ranking.rows);
  return (
    <Plot
      label={words.curve}
      heightRem={heightRem}
      x={{ kind: 'log', domain: [1, Math.max(10, ranking.rows)], label: words.rank }}
      y={{ kind: 'log', domain: [1, Math.max(10, 1.5 * most)], label: words.count }}
    >
      {({ x, y, width }) => {
        const path = line<number[]>(
          ([at]) => x(at),
          ([, times]) => y(times),
        );
        const leftward = x(rank) > 0.75 * width;
        return (
          <>
            <path
              className="mark-rule"
              d={
                path([
                  [1, most],
                  [zipfEnd, most / zipfEnd],
                ]) ?? ''
              }
            />
            <path className="words-curve" d={path(ranks.map((at) => [at, countAt(at)])) ?? ''} />
            <g className="words-marked" transform={`translate(${x(rank)},${y(count)})`}>
              <circle r="0.4em" />
              <text
                x={leftward ? '-0.6em' : '0.6em'}
                y="-0.5em"
                textAnchor={leftward ? 'end' : 'start'}
              >
                {word}
              </text>
            </g>
          </>
        );
      }}
    </Plot>
  );
}
