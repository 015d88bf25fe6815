/** Views as a figure: a title, one picture or lettered panels, and a caption. */
import { max, mean, min } from 'd3-array';
import type { Figure } from '../../figure/figure-file';
import type { Labels } from '../../figure/labels';
import type { Block } from '../../figure/legend';
import { fitTitle, wrapText } from '../../figure/marks';
import { type Theme, THEME_COLOURS } from '../../figure/palette';
import { type FigureSize, type Paper, PAPERS } from '../../figure/paper';
import { type Canvas, corners, type Language, type Mark, type Size } from '../../figure/scene';
import type { Layout } from '../../recipe/layout';
import { captionText, creditText, type Facts } from './figure-caption';
import { type Place, placesOf } from './figure-layout';
import type { ViewKind, ViewSpec } from './view-kind';

export interface Panel {
  kind: ViewKind;
  view: ViewSpec<Record<string, unknown>, Labels>;
  data: unknown;
}

export interface FigureChoices {
  size: FigureSize;
  theme: Theme;
  language: Language;
  hasTitle: boolean;
  hasCaption: boolean;
  /** Whose data it is. Empty for no credit. */
  credit: string;
  /** In place of the usual width of a PNG, and of an SVG's size on paper. */
  widthPx?: number;
}

/** In font sizes. */
const LINE = 1.35;
const GAP = 1.2;
const LEAST_HEIGHT = 14;
/** Images have no more samples than this across a figure. More would cost memory and show nothing new. */
const MAX_SAMPLES = 4000;
/** Data are binned as for a screen with this many pixels to a point. */
const PIXELS_PER_POINT = 2;

/** The room for which to gather the data of a view in a figure of these views. */
export function roomIn(layout: Layout, ids: string[], size: FigureSize, id: string): Size {
  const place = placesOf(layout, ids, PAPERS[size]).find((one) => one.id === id);
  const width = Math.round(PIXELS_PER_POINT * PAPERS[size].width * (place?.width ?? 1));
  return { width, height: Math.round(0.75 * width) };
}

export function panelTitle({ kind, view, data }: Panel, language: Language): string {
  return view.look.title ?? kind.title(view, language, data);
}

/** Several views have the title of their recipe or the name of their table, and so has a sky without its own. */
export function titleOf(panels: Panel[], { sheet, name }: Facts, language: Language): string {
  const [{ view }] = panels;
  if (panels.length > 1) return sheet.title ?? name;
  return view.kind === 'map'
    ? (view.look.title ?? sheet.title ?? name)
    : panelTitle(panels[0], language);
}

const letterOf = (at: number): string => `(${at < 26 ? String.fromCharCode(97 + at) : at + 1})`;

/** The height of all panels together at which they have about the shapes that they ask for. */
function naturalHeight(placed: (Panel & { place: Place })[], width: number, paper: Paper): number {
  const heading = placed.length > 1 ? (2 * LINE + GAP) * paper.fontPx : 0;
  const asked = placed.map(({ kind, view, data, place }) => {
    const aspect = Math.max(0.4, kind.aspect?.(data, view) || 4 / 3);
    return ((place.width * width) / aspect + heading) / place.height;
  });
  const least = max(placed, ({ place }) => (LEAST_HEIGHT * paper.fontPx) / place.height) ?? 0;
  return Math.min(Math.max(mean(asked) ?? 0, least), placed.length * 2.5 * width);
}

/** The figure of one view, or of several as their layout arranges them. There must be one at least. */
export function figureOf(panels: Panel[], facts: Facts, choices: FigureChoices): Figure {
  const { theme, language } = choices;
  const paper = PAPERS[choices.size];
  const { margin, width } = paper;
  const { widthPx = paper.widthPx } = choices;
  const colours = THEME_COLOURS[theme];
  const inner = width - 2 * margin;
  const ids = panels.map(({ view }) => view.id);
  const placed = placesOf(facts.sheet.layout, ids, paper).map((place, at) => ({
    ...panels[ids.indexOf(place.id)],
    place,
    letter: panels.length > 1 ? letterOf(at) : undefined,
  }));

  // A slide cannot grow, so its text is smaller where its panels are.
  const lowest = (min(placed, ({ place }) => place.height) ?? 1) * (paper.height ?? Infinity);
  const fontPx = Math.min(paper.fontPx, Math.max(7, Math.round(lowest / (1.6 * LEAST_HEIGHT))));
  const title = titleOf(panels, facts, language);
  const remarked = placed.map(({ kind, view, data, letter }) => ({
    ...{ id: view.id, letter },
    remarks: kind.remarks?.(data, view, language) ?? [],
  }));
  const caption = choices.hasCaption ? captionText(facts, remarked, language) : '';
  const paragraph = (text: string, size: number, colour: string): Omit<Block, 'width'> => {
    const marks = wrapText(text, size, inner).map((line, at): Mark => {
      const y = (at + 0.5) * LINE * size;
      return { kind: 'text', text: line, x: 0, y, anchor: 'start', size, colour };
    });
    return { marks, height: marks.length && marks.length * LINE * size + fontPx / 2 };
  };
  const above = paragraph(choices.hasTitle ? title : '', paper.titlePx, colours.text);
  const below = paragraph(
    `${caption} ${creditText(choices.credit, language)}`,
    Math.max(7, 0.8 * fontPx),
    colours.muted,
  );

  const around = 2 * margin + above.height + below.height;
  // A slide grows only if its words would leave its pictures less than a third of it.
  const height =
    paper.height === undefined
      ? Math.ceil(around + naturalHeight(placed, inner, paper))
      : Math.max(paper.height, Math.ceil(around + paper.height / 3));
  const room = height - around;
  const density = Math.min(widthPx, MAX_SAMPLES) / width;
  const gap = GAP * fontPx;
  const pictures = placed.map(({ place, letter, ...panel }): Mark => {
    const heading = letter ? LINE * fontPx : 0;
    const canvas: Canvas = {
      width: Math.max(1, place.width * (inner + gap) - gap),
      height: Math.max(1, place.height * (room + gap) - gap - heading),
      ...{ fontPx, theme, language, density, isFigure: true },
    };
    const marks: Mark[] = [
      { kind: 'group', y: heading, marks: panel.kind.scene(panel.data, panel.view, canvas).marks },
    ];
    if (letter) {
      const fitted = fitTitle(`${letter} ${panelTitle(panel, language)}`, fontPx, canvas.width);
      marks.push({
        kind: 'text',
        ...fitted,
        x: 0,
        y: 0.55 * fontPx,
        anchor: 'start',
        colour: colours.text,
      });
    }
    return { kind: 'group', x: place.x * (inner + gap), y: place.y * (room + gap), marks };
  });

  // It reaches past the edges, which need not fall on whole pixels.
  const sheet = corners({ x: -1, y: -1, width: width + 2, height: height + 2 });
  const fill = { colour: theme === 'light' ? colours.empty : colours.stage, opacity: 1 };
  const marks: Mark[] = [
    { kind: 'path', lines: [sheet], closed: true, fill },
    { kind: 'group', x: margin, y: margin, marks: above.marks },
    { kind: 'group', x: margin, y: margin + above.height, marks: pictures },
    { kind: 'group', x: margin, y: margin + above.height + room + fontPx / 2, marks: below.marks },
  ];
  return {
    scene: { width, height, marks },
    title,
    widthPx,
    isInPixels: choices.widthPx !== undefined,
  };
}
