/** A heat map with a line for each year that has rows, and a cell for each week. */
import { group, range } from 'd3-array';
import { z } from 'zod';
import { colourScale, type Legend } from '../../figure/colour-scale';
import type { Labels } from '../../figure/labels';
import { THEME_COLOURS } from '../../figure/palette';
import { type Box, type Canvas, corners, type Mark, type Scene } from '../../figure/scene';
import { PALETTES, type PaletteName } from '../../figure/sky-view';
import { type Week, weekSchema } from '../../partitioned/partitions';
import { mondayOf, weekNumberOf, yearAndWeek } from '../../table/weeks';
import { colourBarBeside } from '../shared/parts';
import { cutMessages } from './messages';

export const MAX_YEARS = 150;
const MOST_WEEKS = 53;
/** In font sizes. */
const YEAR_ROOM = 3.2;
const MONTH_ROOM = 1.6;
const TALLEST_LINE = 3;

const yearsOf = (weeks: Week[]): number[] => [...new Set(weeks.map(({ year }) => year))];

export const calendarSchema = z.object({
  weeks: z
    .array(weekSchema)
    .max(MAX_YEARS * MOST_WEEKS)
    .refine((weeks) => yearsOf(weeks).length <= MAX_YEARS, 'There are too many years'),
  /** Earlier years have rows too. */
  isCut: z.boolean(),
  unplaced: z.int().min(0),
  palette: z.enum(PALETTES),
});

export type Calendar = z.output<typeof calendarSchema>;

export function calendarOf(all: Week[], unplaced: number, palette: PaletteName): Calendar {
  const first = yearsOf(all).at(-MAX_YEARS) ?? -Infinity;
  const weeks = all.filter(({ year }) => year >= first);
  return { weeks, isCut: weeks.length < all.length, unplaced, palette };
}

function weeksIn(year: number): number {
  return yearAndWeek(weekNumberOf(mondayOf({ year, week: 52 }))).year === year ? 53 : 52;
}

function legendOf({ weeks, palette }: Calendar, { language }: Canvas): Legend {
  const counts = weeks.map(({ count }) => count);
  return { label: cutMessages[language].titles.week, scale: colourScale(counts, { palette }) };
}

/** The place of each week's cell. */
export function weekBoxes(
  calendar: Calendar,
  labels: Labels,
  canvas: Canvas,
): (week: Omit<Week, 'count'>) => Box {
  const { fontPx } = canvas;
  const years = yearsOf(calendar.weeks);
  const bar = colourBarBeside(legendOf(calendar, canvas), labels, canvas);
  const across = Math.max(1, canvas.width - bar.width - YEAR_ROOM * fontPx) / MOST_WEEKS;
  const room = Math.max(1, canvas.height - MONTH_ROOM * fontPx);
  const down = Math.min(room / years.length, TALLEST_LINE * fontPx);
  const top = MONTH_ROOM * fontPx + (room - years.length * down) / 2;
  const gap = Math.min(across, down) / 8;
  return ({ year, week }) => ({
    x: YEAR_ROOM * fontPx + week * across,
    y: top + years.indexOf(year) * down,
    width: across - gap,
    height: down - gap,
  });
}

export function calendarScene(calendar: Calendar, labels: Labels, canvas: Canvas): Scene {
  const { width, height, fontPx: size, language } = canvas;
  const years = yearsOf(calendar.weeks);
  if (years.length === 0) return { width, height, marks: [] };
  const { grid, muted, text: ink } = THEME_COLOURS[canvas.theme];
  const [legend, boxOf] = [legendOf(calendar, canvas), weekBoxes(calendar, labels, canvas)];
  const filled = (weeks: Omit<Week, 'count'>[], colour: string): Mark => ({
    kind: 'path',
    lines: weeks.map((week) => corners(boxOf(week))),
    closed: true,
    fill: { colour, opacity: 1 },
  });
  const { colours, level } = legend.scale;
  const byColour = group(calendar.weeks, ({ count }) => colours[level(count)]);
  const style = { kind: 'text', size, colour: canvas.isFigure ? ink : muted } as const;
  const [first, last] = [0, MOST_WEEKS - 1].map((week) => boxOf({ year: years[0], week }));
  const monthWidth = (last.x - first.x) / 12;
  const { format } = new Intl.DateTimeFormat(language, { month: 'short', timeZone: 'UTC' });
  const months = range(0, 12, Math.min(12, Math.ceil((3 * size) / monthWidth))).map(
    (month): Mark => ({
      ...style,
      ...{ x: first.x + month * monthWidth, y: first.y - 0.9 * size, anchor: 'start' },
      text: format(Date.UTC(2001, month)),
    }),
  );
  const names = range(0, years.length, Math.ceil(size / first.height)).map((at): Mark => {
    const { x, y } = boxOf({ year: years[at], week: 0 });
    const text = String(years[at]);
    return { ...style, text, x: x - size / 2, y: y + first.height / 2, anchor: 'end' };
  });
  const marks = [
    filled(
      years.flatMap((year) => range(weeksIn(year)).map((week) => ({ year, week }))),
      grid,
    ),
    ...Array.from(byColour, ([colour, weeks]) => filled(weeks, colour)),
    ...months,
    ...names,
    ...colourBarBeside(legend, labels, canvas).marks,
  ];
  return { width, height, marks };
}
