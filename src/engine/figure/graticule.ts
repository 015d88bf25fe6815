import { least, range } from 'd3-array';
import { isCustom } from '../sky/custom-frame';
import type { DisplayFrame } from '../sky/frame-names';
import {
  clamp,
  isOnScreen,
  project,
  reachAt,
  visibleRadiusDeg,
  type Projection,
  type ScreenPoint,
} from '../sky/projection';
import { RAD_PER_DEG, type LonLat } from '../sky/vector';
import type { Clipper } from '../sky/projection-paths';
import type { TextMark } from './marks';

/** Round steps in seconds, of arc or of time. */
const SUBDIVISIONS = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800];
const ARC_STEPS = [...SUBDIVISIONS, ...[1, 2, 5, 10, 15, 30, 60].map((deg) => deg * 3600)];
const TIME_STEPS = [0.1, 0.2, 0.5, ...SUBDIVISIONS, ...[1, 2, 4].map((hours) => hours * 3600)];
const DECIMAL_STEPS = [
  ...[1e-4, 1e-3, 1e-2, 0.1, 1].flatMap((unit) => [unit, 2 * unit, 5 * unit]),
  ...[10, 15, 30, 60],
];
const SEGMENTS = 72;

type Placement = Pick<TextMark, 'x' | 'y' | 'anchor'>;
export type GraticuleLabel = Placement & { text: string; outside?: boolean };

/** A meridian or a parallel, as it runs across the screen. */
export interface GridLine {
  valueDeg: number;
  text: string;
  pieces: ScreenPoint[][];
}

interface Graticule {
  lines: ScreenPoint[][];
  labels: GraticuleLabel[];
  meridians: GridLine[];
  parallels: GridLine[];
}

interface Axis {
  stepsDeg: number[];
  text(valueDeg: number, stepDeg: number): string;
}

/** Prints only the parts that the step needs: "3h", "3h40m" or "3h40m20s". */
function sexagesimal(seconds: number, step: number, units: string): string {
  const tenths = Math.round(seconds * 10);
  const parts = [Math.floor(tenths / 36000), Math.floor(tenths / 600) % 60, (tenths % 600) / 10];
  const count = step > 3599 ? 1 : step > 59 ? 2 : 3;
  const padded = (part: number, i: number): string =>
    (i > 0 && part < 10 ? '0' : '') + part.toFixed(i === 2 && step < 0.9 ? 1 : 0) + units[i];
  return parts.slice(0, count).map(padded).join('');
}

const HOURS: Axis = {
  stepsDeg: TIME_STEPS.map((seconds) => seconds / 240),
  text: (valueDeg, stepDeg) => sexagesimal(valueDeg * 240, stepDeg * 240, 'hms'),
};
const ARC: Axis = {
  stepsDeg: ARC_STEPS.map((seconds) => seconds / 3600),
  text: (valueDeg, stepDeg) => sexagesimal(valueDeg * 3600, stepDeg * 3600, '°′″'),
};
const DECIMAL: Axis = {
  stepsDeg: DECIMAL_STEPS,
  text: (valueDeg, stepDeg) =>
    `${valueDeg.toFixed(Math.max(0, Math.ceil(-Math.log10(stepDeg) - 1e-9)))}°`,
};

/** From −180° to 180°. */
const SIGNED: Axis = {
  stepsDeg: DECIMAL_STEPS,
  text: (valueDeg, stepDeg) =>
    valueDeg > 180 + stepDeg / 2
      ? `−${DECIMAL.text(360 - valueDeg, stepDeg)}`
      : DECIMAL.text(valueDeg, stepDeg),
};

function axesOf(frame: DisplayFrame): [lon: Axis, lat: Axis] {
  return frame === 'icrs' ? [HOURS, ARC] : [isCustom(frame) ? SIGNED : DECIMAL, DECIMAL];
}

function stepFor({ stepsDeg }: Axis, leastDeg: number): number {
  return stepsDeg.find((step) => step >= leastDeg) ?? stepsDeg[stepsDeg.length - 1];
}

/** How many steps from 0 each multiple of `step` in [from, to) is. */
const stepsWithin = (from: number, to: number, step: number): number[] =>
  range(Math.ceil(from / step - 1e-9), Math.ceil(to / step - 1e-9));

const along = (from: number, to: number): number[] =>
  range(SEGMENTS + 1).map((i) => from + ((to - from) * i) / SEGMENTS);

export const endsOf = (lines: ScreenPoint[][]): ScreenPoint[] =>
  lines.flatMap((line) => [line[0], line[line.length - 1]]);

/** Where it leaves a zoomed view, or else where it crosses the parallel at `latDeg`. */
function placeMeridian(view: Projection, lines: ScreenPoint[][], at: LonLat): Placement | null {
  const ends = endsOf(lines);
  const bottom = ends.find(([, y]) => y >= view.height);
  if (bottom) return { x: bottom[0], y: view.height - 11, anchor: 'middle' };
  const point = project(view, ...at);
  if (view.zoom <= 2 && point && isOnScreen(view, point)) {
    const onRim = reachAt(view, ...point) > 0.95;
    return onRim ? null : { x: point[0], y: point[1] + 10, anchor: 'middle' };
  }
  const right = ends.find(([x]) => x >= view.width);
  if (right) return { x: view.width - 6, y: right[1], anchor: 'end' };
  const top = ends.find(([, y]) => y <= 0);
  return top ? { x: top[0], y: 11, anchor: 'middle' } : null;
}

/** At its leftmost point: inside the screen's edge, outside the sky's, or on a ring round a pole. */
function placeParallel(
  view: Projection,
  lines: ScreenPoint[][],
): Omit<GraticuleLabel, 'text'> | null {
  const [x, y] = least(lines.flat(), (point) => point[0]) ?? [NaN, NaN];
  if (x <= 0) return { x: 6, y, anchor: 'start' };
  if (!(y > 0 && y < view.height)) return null;
  const planeY = (y - view.originY) / view.scaleY;
  if (reachAt(view, x, y) < 0.995) {
    return { x, y, anchor: 'middle' };
  }
  const slope = view.name === 'plate-carree' ? 0 : planeY / view.formula.halfHeight;
  return { x: x - 5, y: y + 7 * slope, anchor: 'end', outside: true };
}

/** Meridians and parallels at round steps that suit the zoom. Equatorial longitude is in hours. */
export function graticule(view: Projection, frame: DisplayFrame, clip: Clipper): Graticule {
  const [lonAxis, latAxis] = axesOf(frame);
  const radiusDeg = visibleRadiusDeg(view);
  const south = Math.max(-90, view.latDeg - radiusDeg);
  const north = Math.min(90, view.latDeg + radiusDeg);
  const sinSpan = Math.sin(radiusDeg * RAD_PER_DEG) / Math.cos(view.latDeg * RAD_PER_DEG);
  const spanDeg = south > -90 && north < 90 ? Math.asin(sinSpan) / RAD_PER_DEG : 180;
  const [west, east] = [view.lonDeg - spanDeg, view.lonDeg + spanDeg];

  const wide = view.zoom < 1.5;
  const gapDeg = view.degPerPixel * clamp(Math.min(view.width, view.height) / 6, 70, 130);
  const latStep = wide ? 30 : stepFor(latAxis, Math.min(30, gapDeg));
  const lonGapDeg = Math.min(30, (1.1 * gapDeg * spanDeg) / Math.min(radiusDeg, spanDeg));
  const lonStep = stepFor(lonAxis, wide ? (view.degPerPixel > 0.7 ? 60 : 30) : lonGapDeg);
  // A globe seen from above a pole has its equator on the rim.
  const globeLatDeg = view.name === 'globe' ? Math.trunc(view.latDeg / 50) * 30 : 0;
  // The equator of a custom frame is what the user came to see, so the labels keep off it.
  const labelLatDeg = globeLatDeg || (isCustom(frame) ? -15 : 0);

  const trace = (coordinates: LonLat[]): ScreenPoint[][] =>
    clip({ type: 'LineString', coordinates });
  const parallels = stepsWithin(Math.max(south, latStep - 90), north, latStep).map((count) => {
    const valueDeg = count * latStep;
    const text = ['−', '', '+'][Math.sign(count) + 1] + latAxis.text(Math.abs(valueDeg), latStep);
    return { valueDeg, text, pieces: trace(along(west, east).map((lon) => [lon, valueDeg])) };
  });
  const perTurn = Math.round(360 / lonStep);
  const meridians = stepsWithin(west, east, lonStep).map((count) => {
    const valueDeg = (((count % perTurn) + perTurn) % perTurn) * lonStep;
    const pieces = trace(along(south, north).map((lat) => [valueDeg, lat]));
    return { valueDeg, text: lonAxis.text(valueDeg, lonStep), pieces };
  });
  const labels = [
    ...parallels.map(({ text, pieces }) => ({ text, place: placeParallel(view, pieces) })),
    ...meridians.map(({ text, pieces, valueDeg }) => ({
      text,
      place: placeMeridian(view, pieces, [valueDeg, labelLatDeg]),
    })),
  ].flatMap(({ text, place }) => (place ? { ...place, text } : []));
  const lines = [...parallels, ...meridians].flatMap(({ pieces }) => pieces);
  return { lines, labels, meridians, parallels };
}
