/** The top of a ranking as labelled bars. */
import { max } from 'd3-array';
import { z } from 'zod';
import { fitText, textWidth } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import { type Box, type Canvas, corners, type Mark, type Scene } from '../../figure/scene';
import { columnNamed, type StoredTable, storedNumbers } from '../../table/stored';
import { anyNumber } from './data-schemas';

export const MAX_RANKED = 40;
/** In font sizes. */
const LINE = 1.9;
const GAP = 0.7;

export const rankingSchema = z
  .array(z.object({ name: z.string(), value: anyNumber }))
  .max(MAX_RANKED);

export type Ranking = z.output<typeof rankingSchema>;

/** The first rows of a table, named by some of its columns. Undefined if it lacks one. */
export function rankingOf(
  table: StoredTable,
  keys: string[],
  measure: string,
): Ranking | undefined {
  const names = keys.flatMap((key) => columnNamed(table, key) ?? []);
  const column = columnNamed(table, measure);
  if (!column?.cells.length || names.length < keys.length) return undefined;
  const values = storedNumbers({ ...column, cells: column.cells.slice(0, MAX_RANKED) });
  return Array.from(values, (value, row) => ({
    name: names.map(({ cells }) => cells[row] ?? '').join(' → '),
    value,
  }));
}

/** The place of each bar that there is room for, with its name and its value. */
export function rankingLines(count: number, box: Box, fontPx: number): Box[] {
  const height = LINE * fontPx;
  const length = Math.min(count, Math.floor(box.height / height));
  return Array.from({ length }, (_, at) => ({ ...box, y: box.y + at * height, height }));
}

interface Style {
  text(value: number): string;
  /** The value of a full bar, if not the largest. */
  top?: number;
  /** The name of the bar that stands out. */
  chosen?: string;
}

export function rankingMarks(ranking: Ranking, box: Box, canvas: Canvas, style: Style): Mark[] {
  const { fontPx: size } = canvas;
  const { text: colour, muted, accent, highlight } = THEME_COLOURS[canvas.theme];
  const lines = rankingLines(ranking.length, box, size);
  const bars = ranking.slice(0, lines.length).map(({ name, value }) => ({
    name: fitText(name, size, 0.45 * box.width),
    text: style.text(value),
    value: Number.isFinite(value) ? Math.max(0, value) : 0,
    fill: name === style.chosen ? highlight : accent,
  }));
  const room = (part: 'name' | 'text'): number =>
    (max(bars, (bar) => textWidth(bar[part], size)) ?? 0) + GAP * size;
  const left = box.x + room('name');
  const full = Math.max(0, box.x + box.width - room('text') - left);
  const top = style.top ?? (max(bars, ({ value }) => value) || 1);
  return bars.flatMap(({ name, text, value, fill }, at): Mark[] => {
    const y = lines[at].y + lines[at].height / 2;
    const width = full * Math.min(1, value / top);
    const bar = corners({ x: left, y: y - size / 2, width, height: size });
    const label = { kind: 'text', y, size } as const;
    return [
      { ...label, text: name, x: left - GAP * size, anchor: 'end', colour },
      { kind: 'path', lines: [bar], closed: true, fill: { colour: fill, opacity: 1 } },
      { ...label, text, x: left + width + GAP * size, anchor: 'start', colour: muted },
    ];
  });
}

export function rankingScene(ranking: Ranking, canvas: Canvas, style: Style): Scene {
  const { width, height } = canvas;
  const marks = rankingMarks(ranking, { x: 0, y: 0, width, height }, canvas, style);
  return { width, height, marks };
}
