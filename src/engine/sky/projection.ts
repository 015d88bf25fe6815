import { FORMULAS, type Formula } from './projection-formulas';
import { separationDeg } from './regions';
import { directionOf, lonLatOf, RAD_PER_DEG, type LonLat, type Vector } from './vector';

/** From this zoom on, the view is undistorted and its shorter side spans 180 / zoom degrees. */
export const FIELD_ZOOM = 4;
/** Up to this zoom, a flat map keeps its equator straight. */
const UPRIGHT_ZOOM = 2;
/** Room around the whole sky for its labels. */
const MARGIN = { x: 36, y: 12 };

export type ScreenPoint = [x: number, y: number];

export interface Lens {
  name: keyof typeof FORMULAS;
  lonDeg: number;
  latDeg: number;
  zoom: number;
  width: number;
  height: number;
  /** The room around the whole sky, where it is not the usual room for labels. */
  marginPx?: number;
}

/** The sky on a screen whose y grows downwards, with longitude growing to the left. */
export interface Projection extends Lens {
  formula: Formula;
  /** The latitude that is turned to the middle of the plane. */
  tiltDeg: number;
  /** Where the middle of the plane is on the screen. */
  originY: number;
  /** Screen pixels per plane unit. */
  scaleX: number;
  scaleY: number;
  degPerPixel: number;
  /** The directions centre, east and north, as the rows of a rotation. */
  axes: number[];
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** 0 up to zoom `from`, easing to 1 at zoom `to`. */
function progress(zoom: number, from: number, to: number): number {
  const t = clamp(Math.log(zoom / from) / Math.log(to / from), 0, 1);
  return t * t * (3 - 2 * t);
}

function axesAt(lonDeg: number, latDeg: number): number[] {
  return [
    ...directionOf(lonDeg, latDeg),
    ...directionOf(lonDeg + 90, 0),
    ...directionOf(lonDeg, latDeg + 90),
  ];
}

/**
 * Zooming in turns the sphere until the camera looks at the middle of the plane, where no
 * projection shears. A small field therefore looks the same anywhere, even on a pole.
 */
export function createProjection(lens: Lens): Projection {
  const { name, latDeg, zoom, width, height } = lens;
  const formula = FORMULAS[name];
  const turned = name === 'globe' ? 1 : progress(zoom, UPRIGHT_ZOOM, FIELD_ZOOM);
  const tiltDeg = latDeg * turned;
  const room = (side: number, margin: number): number =>
    Math.max(side / 2 - (lens.marginPx ?? margin), side * 0.42);
  const wholeSky = Math.min(
    room(width, MARGIN.x) / formula.halfWidth,
    room(height, MARGIN.y) / formula.halfHeight,
  );
  const field = Math.min(width, height) / Math.PI;
  const scale = zoom * wholeSky * (field / wholeSky) ** progress(zoom, 1, FIELD_ZOOM);
  const [scaleX, scaleY] = formula.stretch.map((stretch) => scale / stretch ** turned);
  const lift = formula.forward(0, (latDeg - tiltDeg) * RAD_PER_DEG)[1] * scaleY;
  return {
    ...lens,
    formula,
    tiltDeg,
    originY: height / 2 + lift * clamp(zoom - 1, 0, 1),
    scaleX,
    scaleY,
    degPerPixel: 1 / (scale * RAD_PER_DEG),
    axes: axesAt(lens.lonDeg, tiltDeg),
  };
}

/** Null for the far side of a globe. The point may lie off the screen. */
export function projectDirection(view: Projection, [x, y, z]: Vector): ScreenPoint | null {
  const { axes } = view;
  const ahead = axes[0] * x + axes[1] * y + axes[2] * z;
  if (view.name === 'globe' && ahead < 0) return null;
  const east = axes[3] * x + axes[4] * y + axes[5] * z;
  const north = axes[6] * x + axes[7] * y + axes[8] * z;
  const plane = view.formula.forward(Math.atan2(east, ahead), Math.asin(clamp(north, -1, 1)));
  return [view.width / 2 - plane[0] * view.scaleX, view.originY - plane[1] * view.scaleY];
}

export function project(view: Projection, lonDeg: number, latDeg: number): ScreenPoint | null {
  return projectDirection(view, directionOf(lonDeg, latDeg));
}

/** 0 in the middle of the sky, 1 on its outline. */
export function reachAt(view: Projection, x: number, y: number): number {
  return view.formula.reach((x - view.width / 2) / view.scaleX, (y - view.originY) / view.scaleY);
}

/** Null outside the sky's outline. */
export function unproject(view: Projection, x: number, y: number): LonLat | null {
  const planeX = (view.width / 2 - x) / view.scaleX;
  const planeY = (view.originY - y) / view.scaleY;
  if (view.formula.reach(planeX, planeY) > 1) return null;
  const seen: Vector = [0, 0, 0];
  view.formula.inverse(planeX, planeY, seen);
  const along = (i: number): number =>
    view.axes[i] * seen[0] + view.axes[i + 3] * seen[1] + view.axes[i + 6] * seen[2];
  return lonLatOf([along(0), along(1), along(2)]);
}

export function isOnScreen(view: Projection, [x, y]: ScreenPoint, margin = 0): boolean {
  return x >= -margin && y >= -margin && x <= view.width + margin && y <= view.height + margin;
}

/** The radius of a cone around the camera that holds everything on the screen. */
export function visibleRadiusDeg(view: Projection): number {
  let radiusDeg = 0;
  for (const x of [0, view.width / 2, view.width]) {
    for (const y of [0, view.height / 2, view.height]) {
      const at = unproject(view, x, y);
      if (!at) return view.name === 'globe' ? 90 : 180;
      radiusDeg = Math.max(radiusDeg, separationDeg(view.lonDeg, view.latDeg, ...at));
    }
  }
  return Math.min(180, radiusDeg * 1.02);
}
