import { range } from 'd3-array';
import type { Frame } from '../sky/frame-names';
import { createProjection, type Projection } from '../sky/projection';
import { frameData } from './camera';
import { legendTitle, type Legend } from './colour-scale';
import type { Key } from './legend';
import { createLookup, type Lookup } from './lookup';
import { textWidth, type TextMark } from './marks';
import { THEME_COLOURS, LEVELS, type ThemeColours } from './palette';
import { encodePng } from './png-encoder';
import { paintRaster } from './raster';
import { rasterLayersOf, keysOf, legendsOf, overlayOf, type SkyContent } from './sky-content';
import { dotSvg, element, escapeXml, pathData, pathSvg, textSvg } from './svg-marks';

export interface Figure extends SkyContent {
  title: string;
  /** Whose data it is. */
  credit: string;
  widthPx: number;
}

/** A figure is laid out at one width and scaled, so that it looks the same at any size. */
const WIDTH = 1000;
const PAD = 28;
const INNER = WIDTH - 2 * PAD;
/** Raster samples per layout unit. More would cost memory and show nothing new. */
const MAX_DENSITY = 4;

const FRAME_NAMES: Record<Frame, string> = {
  icrs: 'Equatorial (ICRS)',
  galactic: 'Galactic',
  ecliptic: 'Ecliptic (J2000)',
};
const PROJECTION_NAMES = {
  mollweide: 'Mollweide',
  hammer: 'Hammer–Aitoff',
  'plate-carree': 'Plate carrée',
  globe: 'Orthographic',
};

function line(text: string, x: number, y: number, style: Partial<TextMark>): string {
  return textSvg({ text, x, y, anchor: 'start', size: 12, colour: '#000', ...style });
}

/** Breaks text at spaces, or anywhere in a word that is too long, to fit a width. */
function wrap(text: string, size: number, width: number): string[] {
  const length = Math.floor(width / textWidth('n', size));
  const pieces = new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{${length}}`, 'gu');
  return text.replace(/\s+/g, ' ').match(pieces) ?? [];
}

function base64(bytes: Uint8Array): string {
  const piece = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(range(0, bytes.length, 8192).map(piece).join(''));
}

function rasterUrl(figure: Figure, view: Projection): string {
  const density = Math.min(MAX_DENSITY, figure.widthPx / WIDTH);
  const lookups = new Map<Frame, Lookup>();
  const lookupFor = ({ frame }: { frame: Frame }): Lookup => {
    const lookup = lookups.get(frame) ?? createLookup(view, figure.frame, frame, density);
    lookup.fill(lookup.rows);
    lookups.set(frame, lookup);
    return lookup;
  };
  const raster = paintRaster(view, lookupFor, rasterLayersOf(figure), THEME_COLOURS[figure.theme]);
  return `data:image/png;base64,${base64(encodePng(raster))}`;
}

function skySvg(figure: Figure, view: Projection, top: number): string {
  const { width, height } = view;
  const { outline, dots, paths, labels } = overlayOf(figure, view, 12);
  const image = element('image', {
    width,
    height,
    preserveAspectRatio: 'none',
    'xlink:href': rasterUrl(figure, view),
  });
  const box = { width, height, fill: 'none', stroke: THEME_COLOURS[figure.theme].outline };
  const clipped = [
    element('g', { 'clip-path': 'url(#sky)' }, image + dots.map(dotSvg).join('')),
    ...paths.map(pathSvg),
  ];
  const parts = [
    element('clipPath', { id: 'sky' }, element('path', { d: pathData(outline, true) })),
    element('clipPath', { id: 'view' }, element('rect', { width, height })),
    element('g', { 'clip-path': 'url(#view)' }, clipped.join('\n')),
    view.zoom > 1 ? element('rect', box) : '',
    ...labels.map(textSvg),
  ];
  return element('g', { transform: `translate(${PAD} ${top})` }, parts.join('\n'));
}

function legendsSvg(legends: Legend[], top: number, themeColours: ThemeColours): string[] {
  const slot = Math.min(480, INNER / legends.length);
  const width = slot - 60;
  return legends.flatMap((legend, i) => {
    const { colours, ticks, name } = legend.scale;
    const left = WIDTH / 2 + (i - legends.length / 2) * slot + 30;
    const stops = range(0, LEVELS, 15).map((level) =>
      element('stop', { offset: `${(100 * level) / (LEVELS - 1)}%`, 'stop-color': colours[level] }),
    );
    const title = legendTitle(legend) + (name === 'linear' ? '' : `, ${name} scale`);
    const size = Math.min(13, slot / textWidth(title, 1));
    return [
      element('linearGradient', { id: `bar${i}` }, stops.join('')),
      element('rect', { x: left, y: top + 20, width, height: 12, rx: 2, fill: `url(#bar${i})` }),
      line(title, left + width / 2, top + 7, { anchor: 'middle', size, colour: themeColours.text }),
      ...ticks.flatMap(({ at, text }) => [
        element('path', {
          d: `M${(left + at * width).toFixed(2)},${top + 32}v4`,
          stroke: themeColours.muted,
        }),
        line(text, left + at * width, top + 45, { anchor: 'middle', colour: themeColours.muted }),
      ]),
    ];
  });
}

function keysSvg(keys: Key[], y: number, themeColours: ThemeColours): string[] {
  const widths = keys.map(({ label }) => textWidth(label, 12) + 44);
  let x = (WIDTH - widths.reduce((total, width) => total + width, -20)) / 2;
  return keys.map(({ label, colour, mark }, i) => {
    const dash = mark === 'dashes' ? '7 4' : undefined;
    const stroke = { stroke: colour, 'stroke-width': 1.5, 'stroke-dasharray': dash };
    const sign =
      mark === 'dot'
        ? element('circle', { cx: x + 14, cy: y, r: 4, fill: colour })
        : element('line', { x1: x, x2: x + 18, y1: y, y2: y, ...stroke });
    const text = line(label, x + 24, y, { colour: themeColours.muted });
    x += widths[i];
    return sign + text;
  });
}

function caption({ frame, view, map }: Figure): string {
  const parts = [
    `${FRAME_NAMES[frame]} coordinates`,
    `${PROJECTION_NAMES[view.projection]} projection`,
  ];
  return [...parts, ...(map ? [`HEALPix nside ${2 ** map.order}`] : [])].join(' · ');
}

/** A self-contained SVG: the map is an embedded image, and everything else is lines and text. */
export function figureSvg(figure: Figure): string {
  const themeColours = THEME_COLOURS[figure.theme];
  const camera = figure.view.camera ?? frameData(figure.backdrop ?? figure.map, figure.frame);
  const name = figure.view.projection;
  const height = camera.zoom > 1 || name === 'globe' ? 620 : 470;
  const view = createProjection({ ...camera, name, width: INNER, height });
  const legends = legendsOf(figure);
  const keys = keysOf(figure, { galacticPlane: 'Galactic plane', ecliptic: 'Ecliptic' });

  // Each block is drawn at the top of the room that it takes.
  let bottom = PAD;
  const take = (room: number): number => (bottom += room) - room;
  const paragraph = (text: string, size: number, colour: string): string[] =>
    wrap(text, size, INNER).map((row) =>
      line(row, PAD, take(size * 1.4) + size / 2, { size, colour }),
    );
  const parts = [
    ...paragraph(figure.title, 22, themeColours.text),
    ...paragraph(caption(figure), 13, themeColours.muted),
    skySvg(figure, view, take(height + 26) + 12),
    ...(legends.length > 0 ? legendsSvg(legends, take(62), themeColours) : []),
    ...(keys.length > 0 ? keysSvg(keys, take(26) + 10, themeColours) : []),
    ...paragraph(figure.credit, 11, themeColours.muted),
  ];
  const heightPx = Math.round(((bottom + PAD / 2) * figure.widthPx) / WIDTH);
  const fullHeight = (heightPx * WIDTH) / figure.widthPx;
  const paper = figure.theme === 'light' ? themeColours.empty : themeColours.stage;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: figure.widthPx,
    height: heightPx,
    viewBox: `0 0 ${WIDTH} ${fullHeight}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'stroke-linejoin': 'round',
    role: 'img',
  };
  const heading = element('title', {}, escapeXml(figure.title));
  const background = element('rect', { width: '100%', height: '100%', fill: paper });
  return `${element('svg', root, [heading, background, ...parts].join('\n'))}\n`;
}
