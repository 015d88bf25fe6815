import { skyViewSchema } from '../../../../engine/figure/sky-view';
import { pixelCount } from '../../../../engine/sky/healpix';
import type { HealpixMap } from '../../../../engine/sky/healpix-map';
import { SkyRenderer } from './renderer';

const ORDER = 5;

/**
 * Draws a made-up map out of sight, so that the first real one finds its fonts loaded and its code
 * compiled. Cold, that first drawing would hold up the page just when the workers are busiest.
 */
export function warmUpDrawing(): void {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'position: fixed; width: 480px; height: 240px; visibility: hidden';
  const pixels = Float64Array.from({ length: pixelCount(ORDER) }, (_, pixel) => pixel);
  const map: HealpixMap = { order: ORDER, frame: 'icrs', pixels, values: pixels, label: '' };
  const renderer = new SkyRenderer(
    host,
    ({ finished }) => finished && (renderer.destroy(), host.remove()),
  );
  const view = skyViewSchema.parse({});
  renderer.show({
    map,
    view,
    frame: 'icrs',
    theme: 'dark',
    rows: 0,
    complete: true,
  });
}
