import { range } from 'd3-array';
import type { DisplayFrame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { project, reachAt, type Projection, type ScreenPoint } from '../sky/projection';
import type { LonLat } from '../sky/vector';
import type { Clipper } from '../sky/projection-paths';
import { graticule } from './graticule';
import type { Constellation } from './layers';
import type { PathMark, TextMark } from './marks';
import type { ThemeColours } from './palette';
import type { SkyView } from './sky-view';

/** Beyond this many degrees per pixel, the names of constellations would bury the map. */
const NAMED_DEG_PER_PIXEL = 0.25;

export interface Marks {
  paths: PathMark[];
  labels: TextMark[];
}

export interface Drawing {
  view: Projection;
  frame: DisplayFrame;
  clip: Clipper;
  themeColours: ThemeColours;
  fontPx: number;
  /** The graticule is labelled on axes outside the view. */
  hasAxes?: boolean;
}

function graticuleMarks({ view, frame, clip, themeColours, fontPx, hasAxes }: Drawing): Marks {
  const { lines, labels } = graticule(view, frame, clip);
  return {
    paths: [{ lines, stroke: { colour: themeColours.graticule, opacity: 0.4, width: 0.75 } }],
    labels: (hasAxes ? [] : labels).map(({ outside, ...label }) => ({
      ...label,
      size: fontPx,
      ...(outside
        ? { colour: themeColours.muted }
        : { colour: themeColours.text, halo: themeColours.empty }),
    })),
  };
}

function trace({ frame, clip }: Drawing, lines: LonLat[][], from: DisplayFrame): ScreenPoint[][] {
  const coordinates = lines.map((line) => line.map((at) => convertPoint(...at, from, frame)));
  return clip({ type: 'MultiLineString', coordinates });
}

function constellationMarks(drawing: Drawing, constellations: Constellation[]): Marks {
  const { view, frame, themeColours, fontPx } = drawing;
  const lines = constellations.flatMap((figure) => trace(drawing, figure.lines, 'icrs'));
  const named = view.degPerPixel < NAMED_DEG_PER_PIXEL ? constellations : [];
  return {
    paths: [{ lines, stroke: { colour: themeColours.constellation, opacity: 0.75, width: 1 } }],
    labels: named.flatMap(({ name, label }): TextMark[] => {
      const point = project(view, ...convertPoint(...label, 'icrs', frame));
      if (!point || reachAt(view, ...point) > 0.92) return [];
      const style = { size: fontPx, colour: themeColours.text, halo: themeColours.empty };
      return [{ text: name, x: point[0], y: point[1], anchor: 'middle', ...style }];
    }),
  };
}

function equatorMarks(drawing: Drawing, of: DisplayFrame, colour: string, dash?: number[]): Marks {
  const lines = trace(drawing, [range(0, 361, 5).map((lonDeg) => [lonDeg, 0])], of);
  return { paths: [{ lines, stroke: { colour, opacity: 0.95, width: 1.5, dash } }], labels: [] };
}

/** The overlays that are switched on. */
export function guideMarks(
  drawing: Drawing,
  overlays: SkyView['overlays'],
  constellations: Constellation[],
): Marks[] {
  const { themeColours } = drawing;
  return [
    overlays.graticule && graticuleMarks(drawing),
    overlays.constellations && constellationMarks(drawing, constellations),
    overlays.galacticPlane && equatorMarks(drawing, 'galactic', themeColours.galacticPlane),
    overlays.ecliptic && equatorMarks(drawing, 'ecliptic', themeColours.ecliptic, [7, 4]),
  ].filter((marks) => marks !== false);
}
