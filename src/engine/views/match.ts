import { range, sum } from 'd3-array';
import { z } from 'zod';
import { analysis } from '../analyses/match';
import { labelsSchema } from '../figure/labels';
import { separationMessages } from './match/messages';
import { smallHistogram } from './shared/small-histogram';
import { defineView } from './shared/view-kind';

const data = z.object({
  radiusArcsec: z.number().positive(),
  /** The pairs in equal bins from 0 to the radius. */
  counts: z.array(z.int().min(0)).min(1).max(1000),
  /** The name of the second table. */
  other: z.string(),
});

/** How far apart the pairs of a crossmatch are. */
export const view = defineView({
  analysis,
  look: labelsSchema,
  data,
  async gather({ id, params, with: second }, { source }) {
    const { edgesArcsec, counts } = await source.run(analysis, params, { id, with: second });
    const other = source.other(second as string)?.name ?? '';
    return { radiusArcsec: edgesArcsec[counts.length], counts: [...counts], other };
  },
  scene({ radiusArcsec, counts }, { look }, canvas) {
    const words = separationMessages[canvas.language];
    const edges = range(counts.length + 1).map((bin) => (radiusArcsec * bin) / counts.length);
    const axes = { x: { label: words.separation }, yLabel: words.pairs, labels: look };
    return smallHistogram({ edges, counts, ...axes }, canvas);
  },
  title: (_view, language) => separationMessages[language].title,
  remarks: ({ counts, other }, _view, language) => [
    separationMessages[language].matched(sum(counts).toLocaleString(language), other),
  ],
});
