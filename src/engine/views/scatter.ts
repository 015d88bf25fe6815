import { analysis } from '../analyses/scatter';
import { plotData } from './scatter/data';
import { fromTable } from './scatter/from-table';
import { gather } from './scatter/gather';
import { plotLook } from './scatter/look';
import { plotMessages } from './scatter/messages';
import { outlineOf } from './scatter/outline';
import { forLink, holdsRows, withoutRows } from './scatter/rebin';
import { remarks } from './scatter/remarks';
import { scene } from './scatter/scene';
import { defineView } from './shared/view-kind';

/** A plot of one value against another. */
export const view = defineView({
  analysis,
  look: plotLook,
  data: plotData,
  gather,
  fromTable(table, view, made) {
    const data = fromTable(table, view);
    return data && { ...data, outline: outlineOf(made?.steps ?? [], view.id, data) };
  },
  scene,
  holdsRows,
  withoutRows,
  forLink,
  remarks,
  title: ({ params }, language) => plotMessages[language].title(params.x, params.y),
});
