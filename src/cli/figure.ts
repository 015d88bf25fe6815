import { readFile } from 'node:fs/promises';
import type { Constellation } from '../engine/figure/layers';
import { figureSvg } from '../engine/figure/sky-figure';
import { selectionShapes, skyViewOf } from '../engine/recipe/figure-parts';
import { creditOf } from '../engine/recipe/origins';
import type { Sheet } from '../engine/recipe/sheet';
import type { HealpixMap } from '../engine/sky/healpix-map';

const USUAL_WIDTH_PX = 1600;
// The command is bundled into `dist-cli/`, beside the page's `dist/`.
const CONSTELLATIONS = '../dist/samples/constellations.json';

async function constellations(): Promise<Constellation[]> {
  return JSON.parse(await readFile(new URL(CONSTELLATIONS, import.meta.url), 'utf8'));
}

/** A map as the same figure that the page saves. */
export async function drawFigure(
  map: HealpixMap,
  tableName: string,
  { sheet, width }: { sheet: Sheet; width?: number },
  format: 'png' | 'svg',
): Promise<Uint8Array> {
  const view = skyViewOf(sheet);
  const name = sheet.name ?? tableName;
  const figure = {
    map,
    view,
    frame: map.frame,
    theme: 'light' as const,
    title: sheet.title ?? name,
    credit: creditOf(undefined, name),
    widthPx: width ?? USUAL_WIDTH_PX,
    shapes: selectionShapes(sheet.steps),
    constellations: view.overlays.constellations ? await constellations() : undefined,
  };
  if (format === 'svg') return Buffer.from(figureSvg(figure));
  return (await import('../engine/figure/png')).figurePng(figure);
}
