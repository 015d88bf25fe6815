import type { DrawnRegion } from '../../../../engine/figure/layers';
import { unproject, type Projection, type ScreenPoint } from '../../../../engine/sky/projection';
import { separationDeg } from '../../../../engine/sky/regions';
import type { LonLat } from '../../../../engine/sky/vector';

export type Tool = 'pan' | 'cone' | 'box' | 'lasso';

/** A lasso is stored in recipes and links, and tested against every row. */
const MAX_VERTICES = 48;

function boxAlong(trail: LonLat[]): DrawnRegion {
  const [start, end] = [trail[0], trail[trail.length - 1]];
  // The way the pointer went tells which of the two boxes between its ends is meant.
  let turnDeg = 0;
  for (let i = 1; i < trail.length; i++) {
    turnDeg += ((trail[i][0] - trail[i - 1][0] + 540) % 360) - 180;
  }
  const ends = turnDeg >= 0 ? [start[0], end[0]] : [end[0], start[0]];
  const [lonMinDeg, lonMaxDeg] = Math.abs(turnDeg) >= 360 ? [0, 360] : ends;
  const [latMinDeg, latMaxDeg] = [Math.min(start[1], end[1]), Math.max(start[1], end[1])];
  return { kind: 'box', lonMinDeg, lonMaxDeg, latMinDeg, latMaxDeg };
}

/** The region that a drag along `path` draws. What strays off the sky is passed over. */
export function regionAlong(view: Projection, tool: Tool, path: ScreenPoint[]): DrawnRegion | null {
  const trail = path.map((point) => unproject(view, ...point)).filter((at) => at !== null);
  if (tool === 'pan' || trail.length < (tool === 'lasso' ? 3 : 2)) return null;
  if (tool === 'box') return boxAlong(trail);
  if (tool === 'lasso') {
    const stride = Math.ceil(trail.length / MAX_VERTICES);
    return { kind: 'polygon', vertices: trail.filter((_, i) => i % stride === 0) };
  }
  const [start, end] = [trail[0], trail[trail.length - 1]];
  const radiusDeg = separationDeg(...start, ...end);
  return radiusDeg > 0 ? { kind: 'cone', lonDeg: start[0], latDeg: start[1], radiusDeg } : null;
}

/** The drag that the keyboard stands in for: around the middle of the view. */
export function middlePath({ width, height }: Projection, tool: Tool): ScreenPoint[] {
  const reach = Math.min(width, height) / 6;
  const at = (x: number, y: number): ScreenPoint => [width / 2 + x * reach, height / 2 + y * reach];
  if (tool === 'cone') return [at(0, 0), at(1, 0)];
  return tool === 'box' ? [at(-1, -1), at(1, 1)] : [at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)];
}
