import { z } from 'zod';
import { analysis, type GridResult } from '../analyses/grid';
import { memoize } from '../figure/memoize';
import type { Language } from '../figure/scene';
import { FRAMES } from '../sky/frame-names';
import { batchOf } from '../table/batch';
import type { Cell, Field } from '../table/field';
import { type StoredColumn, storedNumbers } from '../table/stored';
import { cellsIn, type GridLook, gridLook, MAX_CELLS, shapeOf } from './grid/cells';
import { cellMessages } from './grid/messages';
import { float64s } from './shared/data-schemas';
import {
  skyStyleOf,
  skyStyleSchema,
  type Tiling,
  tilingScene,
  USUAL_SKY,
} from './shared/small-sky';
import { defineView } from './shared/view-kind';

const cellsSchema = z
  .object({
    sizeDeg: z.number().positive().max(180),
    frame: z.enum(FRAMES),
    /** The centres of the cells. */
    lonDeg: float64s,
    latDeg: float64s,
    values: float64s,
    label: z.string(),
    unit: z.string().optional(),
    /** The one that is drawn, as in the look. */
    category: z.string().nullish(),
    areTooMany: z.boolean(),
    sky: skyStyleSchema,
  })
  .refine(
    ({ lonDeg, latDeg, values, sizeDeg }) =>
      values.length <= MAX_CELLS &&
      [lonDeg, latDeg].every(({ length }) => length === values.length) &&
      lonDeg.every((lon) => Math.abs(lon - 180) <= 180 + sizeDeg) &&
      latDeg.every((lat) => Math.abs(lat) <= 90 + sizeDeg),
    'The cells must be on the sky',
  );

type Cells = z.output<typeof cellsSchema>;

function dataOf(grid: Omit<GridResult, 'rows'>, look: GridLook, summed = ''): Omit<Cells, 'sky'> {
  const { sizeDeg, frame } = grid;
  const [cells, none] = [cellsIn(grid.table, look.show, look.category), new Float64Array()];
  const { lonDeg = none, latDeg = none, values = none, sum, chosen: category } = cells ?? {};
  const measure = sum ? { label: `sum(${summed})`, unit: sum.unit } : { label: 'count' };
  return { sizeDeg, frame, lonDeg, latDeg, values, ...measure, category, areTooMany: !cells };
}

const shapesOf = memoize((cells: Cells) =>
  Array.from(cells.values, (value, at) =>
    shapeOf(cells, cells.lonDeg[at], cells.latDeg[at], value),
  ),
);

function tilingOf(cells: Cells, language: Language): Tiling {
  const { label, unit, category, frame } = cells;
  const of = category === undefined ? '' : ` · ${category ?? cellMessages[language].missing}`;
  return { frame, shapes: shapesOf(cells), shapeLegend: { label: label + of, unit } };
}

/** Counts or totals in cells of longitude and latitude, for all categories or for one. */
export const view = defineView({
  analysis,
  look: gridLook,
  data: cellsSchema,
  needs: skyStyleOf,
  async gather({ id, params, look }, { source }) {
    const grid = await source.run(analysis, params, { id });
    return { ...dataOf(grid, look, params.sum), sky: skyStyleOf(source.sheet) };
  },
  fromTable({ columns }, { params, look }) {
    const given = analysis.params.safeParse(params).data;
    const names = columns.map(({ name }) => name);
    const countAt = names.indexOf('count');
    if (!given || names[0] !== 'lon' || names[1] !== 'lat' || countAt < 0) return undefined;
    const typed = (column: StoredColumn, at: number): [Field, Cell[]] => {
      const { name, unit, cells } = column;
      return at >= 2 && at < countAt
        ? [{ name, type: 'text' }, cells.map((cell) => (cell === null ? null : String(cell)))]
        : [{ name, unit, type: 'float64' }, [...storedNumbers(column)]];
    };
    const grid = { table: batchOf(columns.map(typed)), sizeDeg: given.size, frame: given.frame };
    return { ...dataOf(grid, look, given.sum), sky: USUAL_SKY };
  },
  scene: (cells, { look }, canvas) =>
    tilingScene(tilingOf(cells, canvas.language), cells.sky, look, canvas),
  title: ({ params }, language, cells) =>
    cellMessages[language].title(cells?.sizeDeg ?? params.size ?? 10),
  remarks: ({ areTooMany, frame }, _view, language) => [
    areTooMany ? cellMessages[language].tooMany : cellMessages[language].frames[frame],
  ],
  aspect: () => 2.2,
  onSky(cells, _view, { language }) {
    const { shapes, shapeLegend } = tilingOf(cells, language);
    return cells.areTooMany ? {} : { shapes, shapeLegend, dimMap: true };
  },
});
