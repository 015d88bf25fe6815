/** The histogram of separations, with the chance matches as a line over it. */
import { max, range, sum } from 'd3-array';
import { chartScene } from '../../figure/chart';
import type { Labels } from '../../figure/labels';
import type { Key } from '../../figure/legend';
import { CATEGORY_COLOURS, THEME_COLOURS } from '../../figure/palette';
import type { Canvas, Scene } from '../../figure/scene';
import { binMarks } from '../hist/bin-marks';
import type { MatchData } from './data';
import { matchMessages } from './messages';

/** It stands out from the blue of the pairs, in grey too. */
export const CONTRAST = CATEGORY_COLOURS[0];
const FEWEST_BINS = 10;

/** How many bins are drawn as one. A few pairs in many bins would be only a row of posts. */
function binsPerBar(counts: number[]): number {
  const wanted = Math.max(FEWEST_BINS, 2 * Math.sqrt(sum(counts)));
  return [4, 2].find((some) => counts.length / some >= wanted) ?? 1;
}

function merged(counts: number[], some: number): number[] {
  return range(0, counts.length, some).map((first) => sum(counts.slice(first, first + some)));
}

export function separationsScene(data: MatchData, labels: Labels, canvas: Canvas): Scene {
  const words = matchMessages[canvas.language];
  const { accent } = THEME_COLOURS[canvas.theme];
  const some = binsPerBar(data.counts);
  const counts = merged(data.counts, some);
  const chance = data.chance && merged(data.chance.counts, some);
  const barArcsec = (data.radiusArcsec * some) / data.counts.length;
  const edges = range(counts.length + 1).map((bar) => bar * barArcsec);
  const keys: Key[] = [
    { label: words.pairs, colour: accent, mark: 'square' },
    { label: words.byChance, colour: CONTRAST, mark: 'line' },
  ];
  const highest = max([...counts, ...(chance ?? [])]) || 1;
  return chartScene(
    {
      x: { domain: [0, edges[counts.length]], label: words.separation },
      y: { kind: 'count', domain: [0, 1.05 * highest], label: words.pairs },
      keys: chance && keys,
      labels,
    },
    canvas,
    (area) => [
      ...binMarks(edges, counts, area, { colour: accent }),
      ...binMarks(edges, chance ?? [], area, {
        colour: CONTRAST,
        opacity: 0,
        outline: canvas.fontPx / 6,
      }),
    ],
  );
}
