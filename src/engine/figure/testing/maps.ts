import type { Frame } from '../../sky/frame-names';
import { nestedPixel } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import { createProjection, type Lens, type Projection } from '../../sky/projection';
import type { LonLat } from '../../sky/vector';
import type { SkyContent } from '../sky-content';
import { skyViewSchema } from '../sky-view';

export function countMap(order: number, positions: LonLat[], frame: Frame = 'icrs'): HealpixMap {
  const counts = new Map<number, number>();
  for (const position of positions) {
    const pixel = nestedPixel(order, ...position);
    counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  }
  const pixels = Float64Array.from(counts.keys()).sort();
  return {
    order,
    frame,
    pixels,
    values: pixels.map((pixel) => counts.get(pixel)!),
    label: 'count',
  };
}

export function viewOf(lens: Partial<Lens> = {}): Projection {
  const whole = { name: 'mollweide', lonDeg: 0, latDeg: 0, zoom: 1 } as const;
  return createProjection({ ...whole, width: 600, height: 320, ...lens });
}

export function skyOf(parts: Partial<SkyContent> = {}): SkyContent {
  return {
    map: countMap(3, [[90, 30]]),
    frame: 'icrs',
    view: skyViewSchema.parse({}),
    theme: 'light',
    ...parts,
  };
}
