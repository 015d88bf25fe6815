import { max } from 'd3-array';
import { z } from 'zod';
import { analysis } from '../analyses/rows';
import { fitText, textWidth } from '../figure/marks';
import { THEME_COLOURS } from '../figure/palette';
import type { Mark } from '../figure/scene';
import { visibleSubsets } from '../recipe/subsets';
import { isNumeric } from '../table/field';
import { shownText } from './rows/cells';
import { rowsLook, sortKeys } from './rows/look';
import { rowsMessages } from './rows/messages';
import { colourSchema } from './shared/data-schemas';
import { defineView } from './shared/view-kind';

const MAX_ROWS = 60;
const MAX_COLUMNS = 16;
/** In font sizes. */
const LINE = 1.6;
const GAP = 1.2;
const WIDEST = 18;

const data = z.object({
  total: z.int().min(0),
  allColumns: z.int().min(0),
  columns: z
    .array(
      z.object({
        title: z.string(),
        isNumeric: z.boolean(),
        cells: z.array(z.string()).max(MAX_ROWS),
      }),
    )
    .max(MAX_COLUMNS),
  /** For each row, the colours of the visible subsets that it is in. */
  colours: z.array(z.array(colourSchema).max(100)).max(MAX_ROWS),
});

/** The start of the table: as many of its first rows and columns as there is room for. */
export const view = defineView({
  analysis,
  look: rowsLook,
  data,
  async gather({ look }, { source }) {
    const { fields, sheet } = source;
    const own = fields.filter(({ name }) => sheet.subsets.every((subset) => subset.name !== name));
    const [shown, subsets] = [own.slice(0, MAX_COLUMNS), visibleSubsets(sheet)];
    const { rows, total } = await source.run(analysis, {
      select: [...shown, ...subsets].map(({ name }) => name),
      sort: sortKeys(look, fields),
      limit: MAX_ROWS,
    });
    return {
      total,
      allColumns: own.length,
      columns: shown.map((field, at) => ({
        title: field.unit ? `${field.name} (${field.unit})` : field.name,
        isNumeric: isNumeric(field.type),
        cells: rows.map(({ cells }) => shownText(field, cells[at] ?? '')),
      })),
      colours: rows.map(({ cells }) =>
        subsets.flatMap(({ colour }, at) => (cells[shown.length + at] === 'true' ? [colour] : [])),
      ),
    };
  },
  scene(
    { total, allColumns, columns, colours },
    _view,
    { width, height, fontPx: size, theme, language },
  ) {
    const { text: colour, muted } = THEME_COLOURS[theme];
    const rows = Math.max(0, Math.min(colours.length, Math.floor(height / (LINE * size)) - 2));
    const middleOf = (line: number): number => (line + 0.5) * LINE * size;
    const dots = colours.slice(0, rows).flatMap((own, row) =>
      own.map((fill, at) => ({
        x: (at + 0.5) * 0.8 * size,
        y: middleOf(row + 1),
        radius: 0.3 * size,
        colour: fill,
      })),
    );
    const marks: Mark[] = [{ kind: 'dots', dots }];
    let [left, drawn] = [max(dots, ({ x }) => x + size) ?? 0, 0];
    for (const { title, cells, isNumeric: isRight } of columns) {
      const texts = [title, ...cells.slice(0, rows)].map((text) =>
        fitText(text, size, WIDEST * size),
      );
      const right = left + (max(texts, (text) => textWidth(text, size)) ?? 0);
      if (right > width && drawn > 0) break;
      const place = isRight
        ? ({ x: right, anchor: 'end' } as const)
        : ({ x: left, anchor: 'start' } as const);
      marks.push(
        ...texts.map((text, line): Mark => ({
          kind: 'text',
          text,
          y: middleOf(line),
          size,
          colour,
          ...place,
        })),
      );
      [left, drawn] = [right + GAP * size, drawn + 1];
    }
    const rules = [1, rows + 1].map((line): [number, number][] => [
      [0, line * LINE * size],
      [Math.max(0, left - GAP * size), line * LINE * size],
    ]);
    marks.push({
      kind: 'path',
      lines: rules,
      stroke: { colour: muted, opacity: 1, width: size / 16 },
    });
    if (rows < total || drawn < allColumns) {
      const counts = [rows, total, drawn, allColumns].map((count) =>
        count.toLocaleString(language),
      );
      const text = fitText(rowsMessages[language].part(counts), size, width);
      marks.push({
        kind: 'text',
        text,
        x: 0,
        y: middleOf(rows + 1),
        anchor: 'start',
        size,
        colour: muted,
      });
    }
    return { width, height, marks };
  },
  holdsRows: () => true,
  title: (_view, language) => rowsMessages[language].title,
});
