import type { z } from 'zod';
import { analysis } from '../../../engine/analyses/within';
import { MAP_ID } from '../../../engine/recipe/layout';
import { viewIn, withLook, withView } from '../../../engine/recipe/sheet';
import { currentDoc, editSheet } from '../../workspace/state/doc';
import { withOther } from '../../workspace/state/other-tables';
import { openResult } from '../../workspace/state/save';
import type { Doc } from '../../workspace/state/store';
import type { AnalysisOptions } from '../../workspace/state/use-analysis';

type Request = AnalysisOptions & { params: z.input<typeof analysis.params> };

/** Opens the rows of a region as a table, whose sky is turned as the current one is and has the outline. */
export async function openRowsIn(map: Doc, request: Request): Promise<void> {
  const { params: shown = {}, look: seen = {} } = viewIn(currentDoc().sheet, MAP_ID) ?? {};
  const opened = await openResult({ ...request, analysis });
  if (!opened || opened.id !== currentDoc().id) return;
  const { level, column } = request.params;
  const look = { ...(column && { column }), ...(level && { contours: [level] }) };
  const { projection, customFrame, hideCustomFrame } = seen;
  await editSheet(
    (before) => {
      const { sheet, id: table } = withOther(before, map);
      const layers = [{ table, look }];
      const params = { ...viewIn(sheet, MAP_ID)?.params, frame: shown.frame };
      const outlined = withView(sheet, { id: MAP_ID, kind: 'map', params, layers });
      return withLook(outlined, MAP_ID, { projection, customFrame, hideCustomFrame });
    },
    { gesture: 'quiet' },
  );
}
