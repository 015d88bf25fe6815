import { analysis } from '../analyses/match';
import { dataOf, forLink, matchData, matchLook } from './match/data';
import { matchMessages } from './match/messages';
import { matchRemarks } from './match/remarks';
import { matchScene, shownOf } from './match/scene';
import { summaryOf } from './match/summary';
import { defineView } from './shared/view-kind';

const ASPECTS = { both: 2.1, separations: 4 / 3, offsets: 1 };

/** How far apart the pairs of a crossmatch are, and in which direction. The sky draws the pairs themselves. */
export const view = defineView({
  analysis,
  look: matchLook,
  data: matchData,
  async gather(spec, { source }) {
    const { summary, other } = await summaryOf(source, spec);
    const { radius, otherRadius } = analysis.params.parse(spec.params);
    const isRadiusByRow = typeof radius === 'string' || typeof otherRadius === 'string';
    return { ...dataOf(summary), isRadiusByRow, other };
  },
  scene: (data, { look }, canvas) => matchScene(data, look, canvas),
  title: ({ look }, language, data) =>
    matchMessages[language].titles[data ? shownOf(data, look) : look.show],
  remarks: (data, { look }, language) => matchRemarks(data, look, language),
  aspect: (data, { look }) => ASPECTS[shownOf(data, look)],
  forLink,
});
