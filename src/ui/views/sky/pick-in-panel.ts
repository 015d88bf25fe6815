import { withLook } from '../../../engine/recipe/sheet';
import { panelView } from '../../../engine/views/map/panel';
import { loadViewKind } from '../../../engine/views/shared/kinds';
import { specOf } from '../../../engine/views/shared/view-kind';
import { currentDoc, editSheet } from '../../workspace/state/doc';
import { sourceOfDoc } from '../../workspace/state/source';
import { shownSize } from '../../workspace/state/use-view';

/** Tells the open panel that one of its points was clicked on the sky. */
export async function pickInPanel(layerId: string, index: number): Promise<void> {
  const doc = currentDoc();
  const view = panelView(doc.sheet);
  const kind = view && (await loadViewKind(view.kind));
  if (!view || !kind?.pickedOnSky) return;
  const source = sourceOfDoc(doc, new AbortController().signal);
  const size = shownSize(doc.table, view.id) ?? { width: 1, height: 1 };
  // Its results are remembered, so this runs nothing.
  const data = await kind.gather(specOf(kind, doc.sheet, view), { source, size, show() {} });
  const change = kind.pickedOnSky(data, layerId, index);
  if (change) await editSheet((sheet) => withLook(sheet, view.id, change));
}
