/** The tables that a link names, and those of their files that could travel in it. */
import { distinctOrigins, originsBehind, type OutsideOrigin } from '../../engine/recipe/origins';
import { recipeOf, type Sheet, sheetOf } from '../../engine/recipe/sheet';
import type { LinkedFile } from '../../engine/share/link';
import { heldFor } from '../workspace/state/held';

/** Even if they do not compress, files this large leave the link under its limit. */
const MAX_FILE_BYTES = 20_000;

export function originsIn(sheet: Sheet): OutsideOrigin[] {
  const { others } = sheetOf(recipeOf(sheet));
  return distinctOrigins([sheet, ...others].flatMap(({ origin }) => originsBehind(origin)));
}

/** As many as fit, the smallest first. */
export function smallFilesIn(sheet: Sheet): LinkedFile[] {
  const files = originsIn(sheet).flatMap((origin) => {
    const [source, ...more] = heldFor(origin)?.sources ?? [];
    const isOneFile = origin.kind === 'files' && source?.kind === 'blob' && more.length === 0;
    return isOneFile ? [{ origin, name: source.name, blob: source.blob }] : [];
  });
  let bytes = 0;
  return files
    .sort((a, b) => a.blob.size - b.blob.size)
    .filter(({ blob }) => (bytes += blob.size) <= MAX_FILE_BYTES);
}
