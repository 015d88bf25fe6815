import { defineFold, type Rows } from '../../job/pass';
import { esi } from '../../sky/esi';
import { textsOf } from '../../table/cell-text';
import { addSums, type ExactSum } from '../shared/moments';
import type { EsiColumns } from './columns';
import { type Solution, type SolutionColumns, solutionsOf, supersedes } from './solutions';

interface Args extends EsiColumns {
  sky: boolean;
  /** Rows with an ESI at or below this are passed over. */
  floor: number;
  /** Present when each planet keeps one row, which these columns choose. */
  chooseBy?: SolutionColumns;
}

/** Over the rows that count for a planet. `sum` is that of their ESI. */
export interface Sums extends ExactSum {
  count: number;
  flux: number;
  radius: number;
  lonDeg: number;
  latDeg: number;
  solution?: Solution;
}

/** A planet's rows that cannot be scored, and whether any has a flux, and any a radius. */
export interface Incomplete {
  rows: number;
  hasFlux: boolean;
  hasRadius: boolean;
}

interface Scores {
  sums: Map<string, Sums>;
  incomplete: Map<string, Incomplete>;
  /** The planets that have a row which was passed over for its low ESI. */
  belowFloor: Set<string>;
  namelessRows: number;
}

const isUsable = (value: number): boolean => value > 0 && value < Infinity;

function earthRadii(rows: Rows, radii: EsiColumns['radii']): Float64Array {
  return radii
    .map(({ column, toEarth }) => rows.numbers(column).map((radius) => radius * toEarth))
    .reduce((first, spare) =>
      first.map((radius, row) => (Number.isNaN(radius) ? spare[row] : radius)),
    );
}

/** `more` is from later rows than those already added. */
function addScored(scores: Scores, name: string, more: Sums): void {
  const sums = scores.sums.get(name);
  if (!sums) return void scores.sums.set(name, more);
  const { lonDeg, latDeg } = Number.isNaN(sums.lonDeg) ? more : sums;
  if (sums.solution && more.solution) {
    if (supersedes(more.solution, sums.solution)) Object.assign(sums, more);
  } else {
    addSums(sums, more);
    sums.count += more.count;
    sums.flux += more.flux;
    sums.radius += more.radius;
  }
  [sums.lonDeg, sums.latDeg] = [lonDeg, latDeg];
}

function addIncomplete({ incomplete }: Scores, name: string, more: Incomplete): void {
  const known = incomplete.get(name);
  if (!known) return void incomplete.set(name, more);
  known.rows += more.rows;
  known.hasFlux ||= more.hasFlux;
  known.hasRadius ||= more.hasRadius;
}

export const scorePass = defineFold<Args, Scores>({
  id: 'score planets',
  reads: ({ name, flux, radii, sky, chooseBy }) => ({
    values: [
      name,
      flux,
      ...radii.map(({ column }) => column),
      ...[chooseBy?.flag, chooseBy?.date].filter((column) => column !== undefined),
    ],
    sky,
  }),
  partial(rows, args) {
    const [fluxes, radii] = [rows.numbers(args.flux), earthRadii(rows, args.radii)];
    const sky = args.sky ? rows.sky('icrs') : undefined;
    const solutions = args.chooseBy && solutionsOf(rows, args.chooseBy);
    const scores: Scores = {
      sums: new Map(),
      incomplete: new Map(),
      belowFloor: new Set(),
      namelessRows: 0,
    };
    textsOf(rows.column(args.name)).forEach((name, row) => {
      const [flux, radius] = [fluxes[row], radii[row]];
      const [hasFlux, hasRadius] = [isUsable(flux), isUsable(radius)];
      const score = esi(flux, radius);
      if (name === null) scores.namelessRows++;
      else if (!hasFlux || !hasRadius) addIncomplete(scores, name, { rows: 1, hasFlux, hasRadius });
      else if (score <= args.floor) scores.belowFloor.add(name);
      else {
        addScored(scores, name, {
          sum: score,
          error: 0,
          count: 1,
          flux,
          radius,
          lonDeg: sky?.lonDeg[row] ?? NaN,
          latDeg: sky?.latDeg[row] ?? NaN,
          solution: solutions?.[row],
        });
      }
    });
    return scores;
  },
  merge(a, b) {
    for (const [name, sums] of b.sums) addScored(a, name, sums);
    for (const [name, rows] of b.incomplete) addIncomplete(a, name, rows);
    for (const name of b.belowFloor) a.belowFloor.add(name);
    a.namelessRows += b.namelessRows;
    return a;
  },
});
