import { analysis } from '../analyses/group';
import { labelsSchema } from '../figure/labels';
import { barsData, isBarChart } from './group/data';
import { barsFromTable } from './group/from-table';
import { gatherBarChart, gatherGroups } from './group/gather';
import { barsMessages } from './group/messages';
import { barsScene } from './group/scene';
import { histMessages } from './hist/messages';
import { defineView } from './shared/view-kind';

/** A bar for each of the largest groups. */
export const view = defineView({
  analysis,
  look: labelsSchema,
  data: barsData,
  gather: ({ id, params }, { source }) =>
    (isBarChart(id) ? gatherBarChart : gatherGroups)(id, params, source),
  fromTable: (table, { params }) => barsFromTable(table, params),
  scene: (data, { look }, canvas) => barsScene(data, look, canvas),
  title({ id, params: { by, rankBy } }, language) {
    const keys = Array.isArray(by) ? by.join(', ') : '';
    if (isBarChart(id)) return keys;
    const measure = String(rankBy ?? histMessages[language].rows);
    return keys ? barsMessages[language].by(measure, keys) : measure;
  },
  aspect({ keys, subsets }) {
    const lines = 3 + keys.length * Math.min(2.2, 1 + 0.6 * subsets.length);
    return Math.max(0.7, Math.min(2.5, 17 / lines));
  },
});
