import { z } from 'zod';
import { analysis } from '../analyses/graph';
import { formatValue } from '../figure/number-text';
import { networkMessages } from './graph/messages';
import { coreOf, coreSchema, graphJob, graphLook } from './graph/network';
import { ringScene } from './graph/ring';
import { rankingOf, rankingScene, rankingSchema } from './shared/ranking';
import { defineView } from './shared/view-kind';

const listSchema = z.object({ ranking: rankingSchema, of: z.enum(['pagerank', 'count']) });

/** The heart of a network. What is printed has the nodes or the routes, not both, and is drawn as bars. */
export const view = defineView({
  analysis,
  look: graphLook,
  data: z.union([coreSchema, listSchema]),
  gather: async ({ params }, { source }) =>
    coreOf((await source.run(analysis, graphJob(params))).network),
  fromTable(table, { params }) {
    const of = params.routes ? 'count' : 'pagerank';
    const ranking = rankingOf(table, params.routes ? ['from', 'to'] : ['node'], of);
    return ranking && ({ ranking, of } as const);
  },
  scene(data, { look }, canvas) {
    if ('nodes' in data) return ringScene(data, look, canvas);
    const text = (value: number): string =>
      data.of === 'count' ? value.toLocaleString(canvas.language) : formatValue(value, 3);
    return rankingScene(data.ranking, canvas, { text });
  },
  title(_view, language, data) {
    const words = networkMessages[language];
    return data && 'of' in data ? words.lists[data.of] : words.title;
  },
  remarks(data, { look }, language) {
    if (!('nodes' in data) || data.nodes.length === 0) return [];
    const words = networkMessages[language];
    const [count, all] = [data.nodes.length, data.allNodes.toLocaleString(language)];
    const picked = data.nodes.find(({ name }) => name === look.node);
    return [picked ? words.shownFor(count, all, picked.name) : words.shown(count, all), words.key];
  },
  aspect: () => 1.2,
});
