import { MAP_ID, tiledViews } from '../../../engine/recipe/layout';
import { viewIn } from '../../../engine/recipe/sheet';
import { wholeMap } from '../../../engine/views/map/gather';
import { sourceOfDoc } from './source';
import type { Doc } from './store';

/** Long enough for the sky to be on screen and to ask for the same map. */
const HELD_MS = 1000;

/** Starts the first pass over a file, so that the workers read while the page builds the workspace. */
export async function startFirstMap(doc: Doc): Promise<void> {
  const { sheet, description } = doc;
  if (!description.position || !tiledViews(sheet.layout).includes(MAP_ID)) return;
  const source = sourceOfDoc(doc, AbortSignal.timeout(HELD_MS));
  const view = { id: MAP_ID, params: viewIn(sheet, MAP_ID)?.params ?? {} };
  // The sky shows the result, or the error.
  wholeMap(source, view, () => undefined).catch(() => undefined);
  await new Promise((resolve) => setTimeout(resolve));
}
