import type { DisplayFrame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { pixelCentre } from '../sky/healpix';
import type { HealpixMap } from '../sky/healpix-map';
import {
  clamp,
  createProjection,
  FIELD_ZOOM,
  project,
  unproject,
  visibleRadiusDeg,
  type Projection,
  type ScreenPoint,
} from '../sky/projection';
import { separationDeg } from '../sky/regions';
import { directionOf, lonLatOf, RAD_PER_DEG, wrapLongitude, type LonLat } from '../sky/vector';
import { pixelSizeDeg } from './map-index';
import { MAX_ZOOM, type Camera } from './sky-view';

export const WHOLE_SKY: Camera = { lonDeg: 0, latDeg: 0, zoom: 1 };
const SAMPLED_PIXELS = 2000;

function samplePositions(map: HealpixMap): LonLat[] {
  const count = Math.min(map.pixels.length, SAMPLED_PIXELS);
  const stride = (map.pixels.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, i) =>
    pixelCentre(map.order, map.pixels[Math.round(i * stride)]),
  );
}

/** A cone around the positions, leaving out a few strays that are far from all the rest. */
function fieldOf(positions: LonLat[]): { centre: LonLat; radiusDeg: number } {
  const directions = positions.map((at) => directionOf(...at));
  const sum = (axis: number): number => directions.reduce((total, d) => total + d[axis], 0);
  const centre = lonLatOf([sum(0), sum(1), sum(2)]);
  const angles = positions.map((at) => separationDeg(...centre, ...at));
  const sorted = Float64Array.from(angles).sort();
  const limitDeg = 3 * sorted[Math.floor(sorted.length * 0.98)];
  const radiusDeg = sorted[sorted.length - 1];
  return radiusDeg <= limitDeg
    ? { centre, radiusDeg }
    : fieldOf(positions.filter((_, i) => angles[i] <= limitDeg));
}

/** A camera, in `frame`, that frames a small field, and the whole sky for anything larger. */
export function frameData(map: HealpixMap | null, frame?: DisplayFrame): Camera {
  if (!map?.pixels.length) return WHOLE_SKY;
  const field = fieldOf(samplePositions(map));
  const radiusDeg = 1.1 * field.radiusDeg + 1.5 * pixelSizeDeg(map.order);
  const [lonDeg, latDeg] = convertPoint(...field.centre, map.frame, frame ?? map.frame);
  const zoom = Math.min(MAX_ZOOM, 90 / radiusDeg);
  // Short of the field zoom the sphere is not fully turned, which only suits lower latitudes.
  const fits = zoom >= FIELD_ZOOM || (zoom >= 2 && Math.abs(latDeg) + radiusDeg < 80);
  return fits ? { lonDeg, latDeg, zoom } : WHOLE_SKY;
}

/** The camera after dragging the sky by some screen pixels. North stays up. */
export function panBy(view: Projection, dx: number, dy: number): Camera {
  // Near a pole, a drag across the screen spins the sky by no more than about half a turn.
  const slowest = Math.min(1, (visibleRadiusDeg(view) * RAD_PER_DEG) / 2);
  const parallel = Math.max(Math.cos(view.latDeg * RAD_PER_DEG), slowest);
  const lonDeg = view.lonDeg + (dx * view.degPerPixel) / parallel;
  const pinned = view.name !== 'globe' && view.zoom === 1;
  return {
    lonDeg: wrapLongitude(lonDeg),
    latDeg: pinned ? 0 : clamp(view.latDeg + dy * view.degPerPixel, -90, 90),
    zoom: view.zoom,
  };
}

/** The camera after zooming by `factor`, keeping the sky under `at` as still as it can. */
export function zoomAbout(view: Projection, factor: number, at: ScreenPoint): Camera {
  const anchor = unproject(view, ...at);
  let next = createProjection({ ...view, zoom: clamp(view.zoom * factor, 1, MAX_ZOOM) });
  let best = { camera: panBy(next, 0, 0), missPx: Infinity };
  for (let i = 0; anchor && best.missPx > 0.01 && i < 50; i++) {
    const landed = project(next, ...anchor);
    if (!landed) break;
    const [dx, dy] = [at[0] - landed[0], at[1] - landed[1]];
    const missPx = Math.hypot(dx, dy);
    if (missPx < best.missPx) best = { camera: panBy(next, 0, 0), missPx };
    next = createProjection({ ...next, ...panBy(next, dx * 0.7, dy * 0.7) });
  }
  return best.camera;
}
