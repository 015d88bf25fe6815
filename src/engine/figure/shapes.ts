import { range } from 'd3-array';
import { geoArea, geoCircle } from 'd3-geo';
import type { DisplayFrame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { pixelBoundary } from '../sky/healpix';
import {
  clamp,
  isOnScreen,
  projectDirection,
  visibleRadiusDeg,
  type Projection,
  type ScreenPoint,
} from '../sky/projection';
import { directionOf, type LonLat, type Vector } from '../sky/vector';
import type { Clipper } from '../sky/projection-paths';
import { separationDeg, type Box, type Cone } from '../sky/regions';
import type { Outline, Shape } from './layers';
import { pixelSizeDeg } from './map-index';
import { memoize } from './memoize';

/** Keeps a box from having no area or touching itself, which would leave its inside in doubt. */
const SLIVER_DEG = 1e-4;
/** A ring that stays within this many radians of its first corner cannot hide a large area. */
const SMALL_RAD = 0.6;
const COARSEST_STEP_DEG = 4;

function boxRing({ lonMinDeg, lonMaxDeg, latMinDeg, latMaxDeg }: Box, stepDeg: number): LonLat[] {
  const widthDeg = lonMaxDeg - lonMinDeg + (lonMinDeg > lonMaxDeg ? 360 : 0);
  const east = lonMinDeg + clamp(widthDeg, SLIVER_DEG, 360 - SLIVER_DEG);
  const south = clamp(latMinDeg, SLIVER_DEG - 90, 90 - 2 * SLIVER_DEG);
  const north = clamp(latMaxDeg, south + SLIVER_DEG, 90 - SLIVER_DEG);
  const side = (from: number, to: number): number[] => {
    const count = Math.ceil(Math.abs(to - from) / stepDeg);
    return range(count).map((i) => from + ((to - from) * i) / count);
  };
  return [
    ...side(south, north).map((lat): LonLat => [lonMinDeg, lat]),
    ...side(lonMinDeg, east).map((lon): LonLat => [lon, north]),
    ...side(north, south).map((lat): LonLat => [east, lat]),
    ...side(east, lonMinDeg).map((lon): LonLat => [lon, south]),
  ];
}

/** Winds a ring so that its inside is the smaller part of the sphere. */
function aroundSmallerPart(ring: LonLat[]): LonLat[] {
  const area = geoArea({ type: 'Polygon', coordinates: [[...ring, ring[0]]] });
  return area > 2 * Math.PI ? ring.toReversed() : ring;
}

/** Corners clockwise around the inside, as d3 wants them, the first not repeated. */
function cornersOf(outline: Outline, stepDeg: number): LonLat[] {
  switch (outline.kind) {
    case 'box':
      return boxRing(outline, stepDeg);
    case 'cone': {
      const circle = geoCircle()
        .center([outline.lonDeg, outline.latDeg])
        .radius(clamp(outline.radiusDeg, SLIVER_DEG, 180 - SLIVER_DEG));
      return circle.precision(3)().coordinates[0].slice(0, -1) as LonLat[];
    }
    case 'polygon':
      return outline.vertices.length < 3 ? [] : aroundSmallerPart(outline.vertices);
    case 'cell': {
      const steps = Math.ceil((2 * pixelSizeDeg(outline.order)) / stepDeg);
      return aroundSmallerPart(pixelBoundary(outline.order, outline.pixel, steps));
    }
  }
}

interface Ring {
  corners: LonLat[];
  directions: Vector[];
  /** Small, with sides short enough to be drawn straight. */
  simple: boolean;
}

const ringOf = memoize((shape: Shape, frame: DisplayFrame, stepDeg: number): Ring => {
  const corners = cornersOf(shape, stepDeg).map(([lon, lat]) =>
    convertPoint(lon, lat, shape.frame, frame),
  );
  const directions = corners.map((corner) => directionOf(...corner));
  const [first] = directions;
  const near = ([x, y, z]: Vector): boolean =>
    x * first[0] + y * first[1] + z * first[2] > Math.cos(SMALL_RAD);
  const tiled = shape.kind === 'box' || shape.kind === 'cell';
  return { corners, directions, simple: tiled && corners.length < 80 && directions.every(near) };
});

/** A cone around a shape, or null for one so large that its outline says little of its inside. */
const coneAround = memoize((shape: Shape, frame: DisplayFrame): Cone | null => {
  const { corners } = ringOf(shape, frame, COARSEST_STEP_DEG);
  if (corners.length === 0 || corners.length > 40) return null;
  const [lonDeg, latDeg] = corners[0];
  const radiusDeg = 1.1 * Math.max(...corners.map((at) => separationDeg(lonDeg, latDeg, ...at)));
  return radiusDeg < 45 ? { lonDeg, latDeg, radiusDeg } : null;
});

const viewRadiusDeg = memoize(visibleRadiusDeg);

function isOutOfView(view: Projection, frame: DisplayFrame, shape: Shape): boolean {
  const cone = viewRadiusDeg(view) < 180 && coneAround(shape, frame);
  if (!cone) return false;
  const awayDeg = separationDeg(view.lonDeg, view.latDeg, cone.lonDeg, cone.latDeg);
  return awayDeg > cone.radiusDeg + viewRadiusDeg(view);
}

function touchesSeam({ axes }: Projection, directions: Vector[]): boolean {
  let [behind, east, west] = [false, false, false];
  for (const [x, y, z] of directions) {
    behind ||= axes[0] * x + axes[1] * y + axes[2] * z < 1e-3;
    const side = axes[3] * x + axes[4] * y + axes[5] * z;
    east ||= side > -1e-9;
    west ||= side < 1e-9;
  }
  return behind && east && west;
}

/** Most of thousands of cells need no clipping. Null for those that do. */
function unclipped(view: Projection, { directions }: Ring): ScreenPoint[][] | null {
  if (view.name !== 'globe' && touchesSeam(view, directions)) return null;
  const points = directions.map((d) => projectDirection(view, d)).filter((point) => point !== null);
  if (points.length === 0) return [];
  if (points.length < directions.length) return null;
  if (points.every((point) => isOnScreen(view, point, 20))) return [points];
  const beyond = (axis: 0 | 1, size: number): boolean =>
    points.every((point) => point[axis] < 0) || points.every((point) => point[axis] > size);
  return beyond(0, view.width) || beyond(1, view.height) ? [] : null;
}

/** The rings of a shape on the screen: none when it is out of view, two across the seam. */
export function traceShape(
  view: Projection,
  frame: DisplayFrame,
  clip: Clipper,
  shape: Shape,
): ScreenPoint[][] {
  if (isOutOfView(view, frame, shape)) return [];
  // The longest side that bends by less than a pixel, in a few sizes so that rings are reused.
  const stepDeg = clamp(
    4 ** Math.round(Math.log2(144 * view.degPerPixel) / 4),
    0.25,
    COARSEST_STEP_DEG,
  );
  const ring = ringOf(shape, frame, stepDeg);
  if (ring.corners.length === 0) return [];
  return (
    (ring.simple ? unclipped(view, ring) : null) ??
    clip({ type: 'Polygon', coordinates: [[...ring.corners, ring.corners[0]]] })
  );
}
