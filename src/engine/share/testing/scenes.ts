import { sceneSvg } from '../../figure/scene-svg';
import { viewIn } from '../../recipe/sheet';
import { loadViewKind } from '../../views/shared/kinds';
import { specOf } from '../../views/shared/view-kind';
import { CANVAS } from '../../views/testing/draw';
import { openViews, sheetShowing } from '../open-views';
import type { Results } from '../results';

/** The SVG of each stored view that has a picture, by its id. */
export async function storedPictures(results: Results): Promise<Record<string, string>> {
  const views = await openViews(results);
  const sheet = sheetShowing(results.sheet, views);
  const pictures: Record<string, string> = {};
  for (const { spec, data } of views.filter((view) => view.data !== undefined)) {
    const kind = (await loadViewKind(spec.kind))!;
    const view = specOf(kind, sheet, viewIn(sheet, spec.id)!);
    pictures[spec.id] = sceneSvg(kind.scene(data, view, CANVAS));
  }
  return pictures;
}
