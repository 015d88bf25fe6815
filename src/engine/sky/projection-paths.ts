import { geoProjection, geoStream, type GeoPermissibleObjects } from 'd3-geo';
import type { Projection, ScreenPoint } from './projection';

/** Lines are cut just off the screen, so that no stroke shows along its edge. */
const BLEED_PX = 3;

export type Clipper = (geometry: GeoPermissibleObjects) => ScreenPoint[][];

/** Turns spherical geometry into screen lines, cut at the seam, the horizon and the screen. */
export function createClipper(view: Projection): Clipper {
  const projection = geoProjection((lonRad, latRad) => {
    const [x, y] = view.formula.forward(lonRad, latRad);
    return [x * view.scaleX, y * view.scaleY];
  })
    .scale(1)
    .translate([view.width / 2, view.originY])
    .rotate([-view.lonDeg, -view.tiltDeg])
    .precision(0.2)
    .clipExtent([
      [-BLEED_PX, -BLEED_PX],
      [view.width + BLEED_PX, view.height + BLEED_PX],
    ]);
  if (view.name === 'globe') projection.clipAngle(90);

  let lines: ScreenPoint[][] = [];
  const ignore = (): void => undefined;
  const stream = projection.stream({
    // East goes to the left only here: mirroring before the clip would turn polygons inside out.
    point: (x, y) => void lines[lines.length - 1].push([view.width - x, y]),
    lineStart: () => void lines.push([]),
    lineEnd: ignore,
    polygonStart: ignore,
    polygonEnd: ignore,
  });
  return (geometry) => {
    lines = [];
    geoStream(geometry, stream);
    return lines.filter((line) => line.length > 1);
  };
}
