import { range } from 'd3-array';
import { chartScene } from '../../figure/chart';
import type { Key } from '../../figure/legend';
import { THEME_COLOURS } from '../../figure/palette';
import type { Area, Canvas, Circle, Mark, Scene } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';
import { esiPlotMessages } from './messages';
import { namerOf } from './names';
import { chosenPlanet, type EsiLook, type Planets } from './planets';

const LEVELS = [0.6, 0.7, 0.8, 0.9];
/** Once round, from the small, dimly lit planets, of which few are known to hide a label. */
const ANGLES = range(72).map((step) => -2.45 + (step * Math.PI) / 36);
/** In square font sizes: the room that a plot needs for itself, and then for each further name. */
const ROOM = { plot: 450, name: 80 };

/** In u = (S-1)/(S+1) and v = (R-1)/(R+1), a line of equal ESI is a circle around Earth. */
export function contourOf(level: number): { flux: number; radius: number }[] {
  const distance = Math.SQRT2 * (1 - level);
  const ratio = (part: number): number => (1 + distance * part) / (1 - distance * part);
  return ANGLES.map((angle) => ({ flux: ratio(Math.cos(angle)), radius: ratio(Math.sin(angle)) }));
}

function ringOf({ x, y, radius }: Circle): ScreenPoint[] {
  return range(25).map((step) => [
    x + radius * Math.cos((step * Math.PI) / 12),
    y + radius * Math.sin((step * Math.PI) / 12),
  ]);
}

/** Beside the colours of subsets, the ranked planets need one that no subset has. */
function rankedColour({ subsets }: Planets, { theme }: Canvas): string {
  return THEME_COLOURS[theme][subsets.length > 0 ? 'text' : 'accent'];
}

function plotMarks(planets: Planets, look: EsiLook, area: Area, canvas: Canvas): Mark[] {
  const { names, flux, radius, subsets } = planets;
  const { fontPx: size } = canvas;
  const { accent, muted, text: ink, highlight } = THEME_COLOURS[canvas.theme];
  const dotOf = (at: number, colour: string): Circle => ({
    x: area.x(flux[at]),
    y: area.y(radius[at]),
    radius: (at < names.length ? 0.25 : 0.13) * size,
    colour,
  });
  const ranked = names.map((_, at) => dotOf(at, rankedColour(planets, canvas)));
  const others = range(names.length, flux.length).map((at) => dotOf(at, muted));
  const earth = { x: area.x(1), y: area.y(1), radius: 0.42 * size, colour: ink };
  const chosen = chosenPlanet(names, look);
  const rings = chosen < 0 ? [] : [{ ...ranked[chosen], radius: 0.55 * size, colour: highlight }];
  const contours = LEVELS.map((level) =>
    contourOf(level).map((point): ScreenPoint => [area.x(point.flux), area.y(point.radius)]),
  );

  const { beside: named, along } = namerOf([...rings, earth, ...ranked, ...others], area, canvas);
  const line = (lines: ScreenPoint[][], colour: string, width: number): Mark => ({
    kind: 'path',
    lines,
    stroke: { colour, opacity: 1, width },
  });
  const room = Math.max(0, ((area.width * area.height) / size ** 2 - ROOM.plot) / ROOM.name);
  // Each takes its room from those after it.
  const labels = [
    ...named(esiPlotMessages[canvas.language].earth, earth, ink, true),
    ...rings.flatMap((ring) => named(names[chosen], ring, highlight, true)),
    ...LEVELS.flatMap((level, at) => along(String(level), contours[at], accent)),
    ...names
      .slice(0, Math.min(look.named, room))
      .flatMap((name, at) => (at === chosen ? [] : named(name, ranked[at], ink))),
  ];

  const cross = [0, 6].map((step) => [ringOf(earth)[step], ringOf(earth)[step + 12]]);
  return [
    ...contours.map((contour): Mark => ({
      kind: 'path',
      lines: [contour],
      closed: true,
      fill: { colour: accent, opacity: 0.06 },
      stroke: { colour: accent, opacity: 0.55, width: size / 12 },
    })),
    { kind: 'dots', dots: others, opacity: 0.5 },
    { kind: 'dots', dots: ranked },
    ...subsets.map(({ colour, planets: places }): Mark => ({
      kind: 'dots',
      dots: Array.from(places, (at) => dotOf(at, colour)),
    })),
    line([ringOf(earth), ...cross], ink, size / 9),
    line(rings.map(ringOf), highlight, size / 8),
    ...labels,
  ];
}

/** Radius against flux, with lines of equal ESI around Earth. */
export function plotScene(planets: Planets, look: EsiLook, canvas: Canvas): Scene {
  const words = esiPlotMessages[canvas.language];
  const { accent, muted } = THEME_COLOURS[canvas.theme];
  const keys: Key[] = [
    { label: `ESI > ${planets.min}`, colour: rankedColour(planets, canvas), mark: 'dot' },
    { label: words.others, colour: muted, mark: 'dot' },
    ...planets.subsets.map(({ name, colour }): Key => ({ label: name, colour, mark: 'dot' })),
    { label: words.contour, colour: accent, mark: 'line' },
  ];
  return chartScene(
    {
      x: { kind: 'log', domain: planets.fluxEnds, label: words.flux },
      y: { kind: 'log', domain: planets.radiusEnds, label: words.radius },
      keys,
      labels: look,
    },
    canvas,
    (area) => plotMarks(planets, look, area, canvas),
  );
}
