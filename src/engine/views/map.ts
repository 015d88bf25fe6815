/** The sky: a HEALPix map of the rows, or the rows themselves, with whatever is drawn over them. */
import { sum } from 'd3-array';
import { analysis } from '../analyses/map';
import { skyData } from './map/data';
import { gatherSky } from './map/gather';
import { skyLook } from './map/look';
import { mapMessages } from './map/messages';
import { crossmatchOf } from './map/pairs';
import { panelView } from './map/panel';
import { regionsIn } from './map/regions';
import { skyRemarks } from './map/remarks';
import { skyAspect, skyScene } from './map/scene';
import { forLink, holdsRows, withoutRows } from './map/shrink';
import { storedMap } from './map/stored';
import { defineView } from './shared/view-kind';

export const view = defineView({
  analysis,
  look: skyLook,
  data: skyData,
  gather: gatherSky,
  needs: (sheet) => [panelView(sheet), crossmatchOf(sheet)],
  fromTable(table, { params }, { rows, steps } = { rows: 0, steps: [] }) {
    const map = storedMap(table, params);
    return (
      map && {
        map,
        rows: map.label === 'count' ? sum(map.values) : rows,
        offSky: 0,
        regions: regionsIn(steps),
      }
    );
  },
  scene: skyScene,
  title: (_view, language) => mapMessages[language].title,
  remarks: skyRemarks,
  aspect: skyAspect,
  holdsRows,
  withoutRows,
  forLink,
});
