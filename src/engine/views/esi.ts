import { z } from 'zod';
import { analysis, type EsiRanking } from '../analyses/esi';
import { quoteName } from '../expression/quote';
import type { PointLayer } from '../figure/layers';
import { type Subset, visibleSubsets } from '../recipe/subsets';
import { esiPlotMessages } from './esi/messages';
import { chosenPlanet, esiLook, type Planets, planetsOf, planetsSchema } from './esi/planets';
import { plotScene } from './esi/plot';
import { rankingOf, rankingScene, rankingSchema } from './shared/ranking';
import { defineView } from './shared/view-kind';

const RANKED_LAYER = 'esi';
/** Both stand out from the map's palette, in either theme. */
const [RANKED_COLOUR, CHOSEN_COLOUR] = ['#f07f2d', '#ff3d8b'];

function layersOf({ names, esi, lonDeg, latDeg, min }: Planets, chosen: number): PointLayer[] {
  const ranked: PointLayer = {
    ...{ id: RANKED_LAYER, frame: 'icrs', lonDeg, latDeg, labels: names, size: esi },
    ...{ colour: RANKED_COLOUR, name: `ESI > ${min}` },
  };
  if (chosen < 0) return [ranked];
  const name = names[chosen];
  const place = { lonDeg: [lonDeg[chosen]], latDeg: [latDeg[chosen]] };
  return [
    ranked,
    { id: 'chosen-planet', frame: 'icrs', ...place, labels: [name], colour: CHOSEN_COLOUR, name },
  ];
}

/** Planets around Earth. The printed ranking has no radius or flux, so it is drawn as bars. */
export const view = defineView({
  analysis,
  look: esiLook,
  data: z.union([planetsSchema, z.object({ ranking: rankingSchema })]),
  async gather({ params }, { source }) {
    const ofSubset = async (subset: Subset): Promise<[Subset, EsiRanking]> => [
      subset,
      await source.run(analysis, params, { where: quoteName(subset.name) }),
    ];
    const [ranking, ...subsets] = await Promise.all([
      source.run(analysis, params),
      ...visibleSubsets(source.sheet).map(ofSubset),
    ]);
    return planetsOf(ranking, analysis.params.parse(params).min, subsets);
  },
  fromTable(table) {
    const ranking = rankingOf(table, ['planet'], 'esi');
    return ranking && { ranking };
  },
  scene: (data, { look }, canvas) =>
    'ranking' in data
      ? rankingScene(data.ranking, canvas, { text: (esi) => esi.toFixed(3), top: 1 })
      : plotScene(data, look, canvas),
  title: (_view, language, data) =>
    esiPlotMessages[language][data && 'ranking' in data ? 'ranking' : 'title'],
  remarks: (data, _view, language) =>
    'ranking' in data
      ? []
      : (['beyond', 'omitted'] as const)
          .filter((reason) => data[reason] > 0)
          .map((reason) =>
            esiPlotMessages[language][reason](data[reason].toLocaleString(language)),
          ),
  holdsRows: (data) => 'names' in data,
  onSky: (data, { look }) =>
    'ranking' in data ? {} : { points: layersOf(data, chosenPlanet(data.names, look)) },
  pickedOnSky: (data, layerId, index) =>
    'names' in data && layerId === RANKED_LAYER ? { planet: data.names[index] } : undefined,
});
