import { chartScene } from '../../figure/chart';
import { fitText } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import type { Area, Box, Canvas, Mark, Scene } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';
import { drawnIn } from '../shared/parts';
import { rankingMarks } from '../shared/ranking';
import { chosenWord, type Counts, type WordsLook } from './counts';
import { wordChartMessages } from './messages';

/** Where the bars and the curve are: side by side, or on an upright canvas one above the other. */
export function partsOf({ width, height, fontPx }: Canvas): Record<'bars' | 'curve', Box> {
  const whole = { x: 0, y: 0, width, height };
  if (width >= height) {
    const x = 0.36 * width + fontPx;
    return { bars: { ...whole, width: 0.36 * width }, curve: { ...whole, x, width: width - x } };
  }
  const y = 0.4 * height;
  return { bars: { ...whole, height: y }, curve: { ...whole, y, height: height - y } };
}

function curveScene(counts: Counts, look: WordsLook, canvas: Canvas): Scene {
  const { ranking, curve } = counts;
  const { fontPx: size } = canvas;
  const words = wordChartMessages[canvas.language];
  const { accent, highlight, muted, text, empty } = THEME_COLOURS[canvas.theme];
  const [[, most], [lastRank]] = [curve[0], curve[curve.length - 1]];
  const marked = chosenWord(counts, look) ?? { word: ranking[0]?.name ?? '', rank: 1, count: most };
  const zipfEnd = Math.min(most, lastRank);
  function draw({ x, y, width }: Area): Mark[] {
    const at = ([rank, count]: number[]): ScreenPoint => [x(rank), y(count)];
    const [left, top] = at([marked.rank, marked.count]);
    const side = left > 0.75 * width ? -1 : 1;
    return [
      {
        kind: 'path',
        lines: [[at([1, most]), at([zipfEnd, most / zipfEnd])]],
        stroke: { colour: muted, opacity: 1, width: size / 8, dash: [size / 3, size / 4] },
      },
      {
        kind: 'path',
        lines: [curve.map(at)],
        stroke: { colour: accent, opacity: 1, width: size / 5 },
      },
      { kind: 'dots', dots: [{ x: left, y: top, radius: 0.4 * size, colour: highlight }] },
      {
        kind: 'text',
        text: fitText(marked.word, 1.15 * size, (side > 0 ? width - left : left) - size),
        ...{ x: left + 0.6 * side * size, y: top - 0.8 * size, size: 1.15 * size },
        ...{ anchor: side > 0 ? 'start' : 'end', colour: text, halo: empty },
      },
    ];
  }
  return chartScene(
    {
      // The axes start short of 1, so that a dot on the first or the last word is whole.
      x: { kind: 'log', domain: [0.8, Math.max(10, 1.25 * lastRank)], label: words.rank },
      y: { kind: 'log', domain: [0.8, Math.max(10, 2 * most)], label: words.count },
      keys: [
        { label: words.words, colour: accent, mark: 'line' },
        { label: words.zipf, colour: muted, mark: 'dashes' },
      ],
      labels: look,
    },
    canvas,
    draw,
  );
}

/** The most frequent words as bars, and how the count falls with the rank. */
export function wordsScene(counts: Counts, look: WordsLook, canvas: Canvas): Scene {
  const { width, height, language } = canvas;
  if (counts.curve.length === 0) return { width, height, marks: [] };
  const { bars, curve } = partsOf(canvas);
  const style = {
    text: (count: number) => count.toLocaleString(language),
    chosen: chosenWord(counts, look)?.word,
  };
  const marks = [
    ...rankingMarks(counts.ranking, bars, canvas, style),
    drawnIn(curve, canvas, (part) => curveScene(counts, look, part)),
  ];
  return { width, height, marks };
}
