import { group, range, sum } from 'd3-array';
import { analysis } from '../analyses/tomography';
import { labelsSchema } from '../figure/labels';
import { isTime } from '../table/field';
import { columnNamed, heldRows } from '../table/stored';
import { mapMessages } from './map/messages';
import { storedMap } from './map/stored';
import { skyStyleOf, USUAL_SKY } from './shared/small-sky';
import { defineView } from './shared/view-kind';
import { shellMessages } from './tomography/messages';
import { type Shells, shellsScene, shellsSchema } from './tomography/shells';

export const view = defineView({
  analysis,
  look: labelsSchema,
  data: shellsSchema,
  needs: skyStyleOf,
  async gather({ id, params }, { source }) {
    const { field, shells, leftOut } = await source.run(analysis, params, { id });
    return { shells, leftOut, isTime: isTime(field.type), sky: skyStyleOf(source.sheet) };
  },
  fromTable(table, { params }) {
    const [shell, low, high] = ['shell', 'low', 'high'].map((name) => columnNamed(table, name));
    if (!shell || !low || !high || heldRows(table) === 0) return undefined;
    const shells: Shells['shells'] = [];
    for (const rows of group(range(heldRows(table)), (row) => shell.cells[row]).values()) {
      const map = storedMap(table, params, rows);
      if (!map) return undefined;
      const edges = { low: Number(low.cells[rows[0]]), high: Number(high.cells[rows[0]]) };
      const isCount = (params.value ?? 'count') === 'count';
      shells.push({ ...edges, map, rows: isCount ? sum(map.values) : undefined });
    }
    return { shells, isTime: false, sky: USUAL_SKY };
  },
  scene: (data, { look }, canvas) => shellsScene(data, look, canvas),
  title: ({ params }, language) => shellMessages[language].title(params.column),
  remarks({ shells: [{ map }], sky, leftOut }, _view, language) {
    const words = { ...mapMessages[language], ...shellMessages[language] };
    const drawing = [
      words.frames[map.frame],
      words.projections[sky.projection],
      `HEALPix nside ${2 ** map.order}`,
    ];
    const left = (['outside', 'offSky', 'valueless'] as const).flatMap((reason) =>
      leftOut?.[reason] ? [words[reason](leftOut[reason].toLocaleString(language))] : [],
    );
    return [drawing.join(', '), ...left].map((remark) => `${remark}.`);
  },
  aspect({ shells: { length } }) {
    const columns = length === 3 ? 3 : Math.floor(Math.sqrt(length + 2));
    return (columns + 0.3) / (0.6 * Math.ceil(length / columns));
  },
});
