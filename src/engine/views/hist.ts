import { analysis } from '../analyses/hist';
import { histData, histLook } from './hist/data';
import { histogramFromTable } from './hist/from-table';
import { gatherHistogram } from './hist/gather';
import { scaledSeries } from './hist/heights';
import { histMessages } from './hist/messages';
import { histogramScene, withUnit } from './hist/scene';
import { defineView } from './shared/view-kind';

/** A histogram, with a series for each visible subset. */
export const view = defineView({
  analysis,
  look: histLook,
  data: histData,
  gather: (spec, { source }) => gatherHistogram(spec, source),
  fromTable(table, { id, params }, made) {
    const data = histogramFromTable(table, params);
    const brush = made?.steps
      .filter((step) => step.kind === 'range')
      .find(({ from, column }) => from === id && column === params.column);
    return data && brush && !data.origin
      ? { ...data, brush: [brush.min, brush.max] as [number, number] }
      : data;
  },
  scene: (data, { look }, canvas) => histogramScene(data, look, canvas),
  title: ({ params }, _language, data) => (data ? withUnit(data.field) : String(params.column)),
  remarks(data, { look }, language) {
    const words = histMessages[language];
    const leftOut = (['outside', 'missing', 'unweighed'] as const).flatMap((reason) => {
      const rows = data.leftOut?.shown[reason];
      return rows ? [words[reason](rows.toLocaleString(language))] : [];
    });
    const magnified = scaledSeries(data, look, { theme: 'light', language })
      .filter(({ factor }) => factor > 1)
      .map(({ name, factor }) => words.magnified(name, factor.toLocaleString(language)));
    return [...(data.weight ? [words.weighted(data.weight.name)] : []), ...magnified, ...leftOut];
  },
});
