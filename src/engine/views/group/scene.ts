import { extent, max, range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { Labels } from '../../figure/labels';
import { fitText, type TextMark, textWidth } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import { type Box, type Canvas, corners, type Mark, type Scene } from '../../figure/scene';
import type { BarsData } from './data';
import { fitNames } from './fit-names';
import { barsLayout, LINE, TIGHT } from './layout';
import { barLabels, keysLabel, measureLabel, othersNote, valueText } from './texts';

/** In font sizes. */
const MARGIN = 0.35;
const GAP = 0.8;
const SHORTEST_BAR = 0.12;
/** Of the width. */
const MAX_LABEL_SHARE = 0.42;

function filled(boxes: Box[], colour: string, opacity = 1): Mark[] {
  if (boxes.length === 0) return [];
  return [{ kind: 'path', lines: boxes.map(corners), closed: true, fill: { colour, opacity } }];
}

/** Horizontal bars, each with its name at the left and its number at the right. */
export function barsScene(data: BarsData, labels: Labels, canvas: Canvas): Scene {
  const { fontPx: size, width, height, theme, language } = canvas;
  const { text: ink, muted, highlight } = THEME_COLOURS[theme];
  const { behind, series, legend, hasHeadings, top, rowHeight, drawn } = barsLayout(
    data,
    labels,
    canvas,
  );
  const rows = range(drawn);
  const middleOf = (row: number): number => top + (row + 0.5) * rowHeight;
  const [first, last] = [MARGIN * size, width - MARGIN * size];

  // The bars of one row lie side by side in a band. Each has its own number if there is room.
  const band =
    series.length > 1
      ? Math.min(rowHeight - 0.55 * size, 0.85 * rowHeight)
      : Math.min(0.72 * rowHeight, rowHeight - Math.min(size, 0.45 * rowHeight));
  const lane = band / Math.max(1, series.length);
  const laneMiddle = (row: number, at: number): number =>
    middleOf(row) - band / 2 + (at + 0.5) * lane;
  const numbers = rows.flatMap((row) =>
    series.length > 1 && lane >= TIGHT * size
      ? series.map(({ values }, at) => ({ value: values[row], y: laneMiddle(row, at) }))
      : [{ value: data.values[row], y: middleOf(row) }],
  );

  const names = fitNames(
    barLabels(data, language)
      .slice(0, drawn)
      .map((name) => name.replace(/\s+/g, ' ')),
    size,
    MAX_LABEL_SHARE * width,
  );
  const widest = (texts: string[]): number => max(texts, (text) => textWidth(text, size)) ?? 0;
  // Room for the numbers of the whole, so that the bars stay put under a moving brush.
  const numberRoom = widest(
    Array.from((behind ?? data).values, (value) => valueText(data, value, language)),
  );
  const left = first + widest(names) + GAP * size;
  const lengths = [...(behind ? [behind] : []), ...series].flatMap((one) => [
    ...one.values.subarray(0, drawn),
  ]);
  const [low = 0, high = 0] = extent([0, ...lengths.filter(Number.isFinite)]);
  const x = scaleLinear(
    [low, high > low ? high : 1],
    [left, Math.max(left, last - numberRoom - GAP * size)],
  );
  const bar = (value: number, middle: number, thickness: number): Box[] => {
    if (value === 0 || !Number.isFinite(x(value))) return [];
    const length = Math.sign(value) * Math.max(Math.abs(x(value) - x(0)), SHORTEST_BAR * size);
    return [{ x: x(0), y: middle - thickness / 2, width: length, height: thickness }];
  };

  const chosen = rows.filter((row) => data.chosen.includes(row));
  const dimmed = rows.filter((row) => data.chosen.length > 0 && !chosen.includes(row));
  const bright = rows.filter((row) => !dimmed.includes(row));
  const thickness = series.length > 1 ? 0.86 * lane : lane;
  const text = (
    words: string,
    at: number,
    y: number,
    anchor: TextMark['anchor'],
    colour: string,
  ): Mark => ({ kind: 'text', text: words, x: at, y, anchor, size, colour });
  const { xLabel = measureLabel(data, language), yLabel = keysLabel(data) } = labels;
  const heading = (
    part: 'xLabel' | 'yLabel',
    whole: string,
    at: number,
    anchor: TextMark['anchor'],
  ): Mark[] =>
    hasHeadings && whole
      ? [
          {
            ...text(fitText(whole, size, 0.48 * width), at, top - (LINE * size) / 2, anchor, muted),
            editable: { part, text: whole },
          } as Mark,
        ]
      : [];
  const note = othersNote(data, drawn, language);
  const end = top + drawn * rowHeight;
  const marks: Mark[] = [
    { kind: 'group', x: first, marks: legend.marks },
    ...heading('yLabel', yLabel, first, 'start'),
    ...heading('xLabel', xLabel, last, 'end'),
    ...filled(
      chosen.map((row) => ({ x: 0, y: top + row * rowHeight, width, height: rowHeight })),
      highlight,
      0.12,
    ),
    ...(behind
      ? filled(
          rows.flatMap((row) => bar(behind.values[row], middleOf(row), band)),
          behind.colour,
        )
      : []),
    ...series.flatMap(({ values: own, colour }, at) => {
      const boxes = (some: number[]): Box[] =>
        some.flatMap((row) => bar(own[row], laneMiddle(row, at), thickness));
      return [...filled(boxes(bright), colour), ...filled(boxes(dimmed), colour, 0.35)];
    }),
    ...(low < 0
      ? filled([{ x: x(0) - size / 26, y: top, width: size / 13, height: end - top }], muted)
      : []),
    ...names.map((name, row) => text(name, first, middleOf(row), 'start', ink)),
    ...numbers.map(({ value, y }) =>
      text(valueText(data, value, language), last, y, 'end', canvas.isFigure ? ink : muted),
    ),
    ...(note
      ? [text(fitText(note, size, last - first), first, end + (LINE * size) / 2, 'start', muted)]
      : []),
  ];
  return { width, height, marks };
}
