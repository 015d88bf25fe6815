/** The coordinates of a sky in a scene, written around it so that they cover none of it. */
import { least } from 'd3-array';
import type { DisplayFrame } from '../sky/frame-names';
import { project, type Projection, reachAt, type ScreenPoint } from '../sky/projection';
import { createClipper } from '../sky/projection-paths';
import { endsOf, graticule, type GridLine } from './graticule';
import { textWidth } from './marks';

/** Where a line of the graticule is named, in the pixels of its view. */
export interface SkyTick {
  text: string;
  at: ScreenPoint;
}

export interface SkyTicks {
  /** Along the bottom. */
  lon: SkyTick[];
  /** Along the left edge of the view, or of the sky. */
  lat: SkyTick[];
  /** Longitudes are those at the equator, since the meridians meet before they reach the bottom. */
  isAtEquator: boolean;
}

/** Where a line leaves the view by one edge. Lines are cut a little beyond it. */
function crossing({ pieces }: GridLine, axis: 0 | 1, edge: number): ScreenPoint | undefined {
  for (const piece of pieces) {
    for (let i = 1; i < piece.length; i++) {
      const [from, to] = [piece[i - 1], piece[i]];
      const share = (edge - from[axis]) / (to[axis] - from[axis]);
      if (share >= 0 && share <= 1)
        return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    }
  }
  return undefined;
}

/** Every tick, or every second or third, so that none touches the next. */
function thinned(ticks: SkyTick[], axis: 0 | 1, roomOf: (text: string) => number): SkyTick[] {
  const sorted = ticks.toSorted((a, b) => a.at[axis] - b.at[axis]);
  const zero = sorted.findIndex(({ text }) => /^0[h°]$/.test(text));
  for (let step = 1; ; step++) {
    const kept = sorted.filter((_, i) => (i - Math.max(0, zero)) % step === 0);
    const isClear = kept.slice(1).every(({ text, at }, i) => {
      return at[axis] - kept[i].at[axis] >= (roomOf(text) + roomOf(kept[i].text)) / 2;
    });
    if (isClear) return kept;
  }
}

/** The ticks that fit, for text of `fontPx` in the pixels of the view. */
export function skyTicks(view: Projection, frame: DisplayFrame, fontPx: number): SkyTicks {
  const { meridians, parallels } = graticule(view, frame, createClipper(view));
  const ticksOf = (
    lines: GridLine[],
    place: (line: GridLine) => ScreenPoint | null | undefined,
  ): SkyTick[] =>
    lines.flatMap((line): SkyTick[] => {
      const at = place(line);
      const isBeside = at && at[0] >= -0.01 && at[0] <= view.width;
      return isBeside && at[1] >= 0 && at[1] <= view.height + 0.01 ? [{ text: line.text, at }] : [];
    });
  const leaving = ticksOf(meridians, (line) => crossing(line, 1, view.height));
  const isAtEquator = view.zoom <= 2 && leaving.length < 2;
  const lon = isAtEquator
    ? ticksOf(meridians, ({ valueDeg }) => {
        const at = project(view, valueDeg, 0);
        // On a globe that is tilted, the equator runs round behind the rim.
        return at && reachAt(view, ...at) < 0.99 ? at : null;
      })
    : leaving;
  const lat = ticksOf(parallels, (line) => {
    const end = least(endsOf(line.pieces), ([x]) => x);
    const isOnRim = end && end[0] < view.width / 2 && reachAt(view, ...end) > 0.995;
    const isClear = isOnRim && Math.abs(end[1] - view.height / 2) < view.height / 2 - fontPx;
    return crossing(line, 0, 0) ?? (isClear ? end : null);
  });
  return {
    lon: thinned(lon, 0, (text) => textWidth(text, fontPx) + 0.6 * fontPx),
    lat: thinned(lat, 1, () => 1.2 * fontPx),
    isAtEquator: isAtEquator && view.name !== 'plate-carree',
  };
}
