import { ascending } from 'd3-array';
import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold, type Rows } from '../job/pass';
import { esi } from '../sky/esi';
import { batchOf } from '../table/batch';
import { textsOf } from '../table/cell-text';
import { type EsiColumns, findEsiColumns } from './esi/columns';
import { addSums, type ExactSum, meanOf } from './shared/moments';
import { numericField } from './shared/numeric';

/** Flux and radius are means over the planet's rows, in Earth units. The position is in ICRS, or NaN. */
export interface Planet {
  name: string;
  esi: number;
  rows: number;
  flux: number;
  radius: number;
  lonDeg: number;
  latDeg: number;
}

export interface EsiRanking {
  columns: EsiColumns;
  /** The planets above the threshold, best first, and then all the others. */
  ranked: Planet[];
  others: Planet[];
}

interface Args extends EsiColumns {
  sky: boolean;
  /** Rows with an ESI at or below this are passed over. */
  floor: number;
}

type Sums = ExactSum & { count: number } & Pick<Planet, 'flux' | 'radius' | 'lonDeg' | 'latDeg'>;

interface Planets {
  byName: Map<string, Sums>;
  dropped: number;
}

function earthRadii(rows: Rows, radii: EsiColumns['radii']): Float64Array {
  return radii
    .map(({ column, toEarth }) => rows.numbers(column).map((radius) => radius * toEarth))
    .reduce((first, spare) =>
      first.map((radius, row) => (Number.isNaN(radius) ? spare[row] : radius)),
    );
}

const planetPass = defineFold<Args, Planets>({
  id: 'score planets',
  reads: ({ name, flux, radii, sky }) => ({
    values: [name, flux, ...radii.map(({ column }) => column)],
    sky,
  }),
  partial(rows, args) {
    const [fluxes, radii] = [rows.numbers(args.flux), earthRadii(rows, args.radii)];
    const sky = args.sky ? rows.sky('icrs') : undefined;
    const planets: Planets = { byName: new Map(), dropped: 0 };
    textsOf(rows.column(args.name)).forEach((name, row) => {
      const [flux, radius] = [fluxes[row], radii[row]];
      const score = flux > 0 && radius > 0 ? esi(flux, radius) : NaN;
      if (name === null || Number.isNaN(score)) planets.dropped++;
      if (name === null || !(score > args.floor)) return;
      const [lonDeg, latDeg] = [sky?.lonDeg[row] ?? NaN, sky?.latDeg[row] ?? NaN];
      add(planets, name, { sum: score, error: 0, count: 1, flux, radius, lonDeg, latDeg });
    });
    return planets;
  },
  merge(a, b) {
    for (const [name, sums] of b.byName) add(a, name, sums);
    return { byName: a.byName, dropped: a.dropped + b.dropped };
  },
});

function add({ byName }: Planets, name: string, more: Sums): void {
  const sums = byName.get(name);
  if (!sums) return void byName.set(name, more);
  addSums(sums, more);
  sums.count += more.count;
  sums.flux += more.flux;
  sums.radius += more.radius;
  if (Number.isNaN(sums.lonDeg)) [sums.lonDeg, sums.latDeg] = [more.lonDeg, more.latDeg];
}

export const analysis = defineAnalysis({
  kind: 'esi',
  summary: 'planets ranked by the Earth Similarity Index',
  params: z.strictObject({
    min: z.number().min(0).max(1).default(0.6).describe('list the planets above this'),
    name: z.string().optional().describe("the column of the planet's name"),
    radius: z.string().optional().describe("the column of the planet's radius"),
    radiusUnit: z
      .enum(['earth', 'jupiter'])
      .optional()
      .describe("its unit (from the column's name)"),
    flux: z.string().optional().describe('the column of the stellar flux, in Earth units'),
    filterFirst: z
      .boolean()
      .default(false)
      .describe('drop rows at or below the threshold before averaging, which flatters planets'),
  }),
  async run(job, params): Promise<EsiRanking> {
    const columns = findEsiColumns(job.fields, params);
    for (const value of [columns.flux, ...columns.radii.map(({ column }) => column)])
      numericField(job, value);
    const floor = params.filterFirst ? params.min : -Infinity;
    const { byName, dropped } = await job.fold(planetPass, {
      ...columns,
      floor,
      sky: job.position !== null,
    });
    if (dropped > 0) {
      job.notice({
        message: `Rows left out of the ESI for lack of a name, or a positive flux and radius: ${dropped}.`,
      });
    }
    const planets = Array.from(byName, ([name, sums]): Planet => {
      const { count: rows, flux, radius, lonDeg, latDeg } = sums;
      return {
        name,
        esi: meanOf(sums),
        rows,
        flux: flux / rows,
        radius: radius / rows,
        lonDeg,
        latDeg,
      };
    }).sort((a, b) => b.esi - a.esi || ascending(a.name, b.name));
    const ranked = planets.filter((planet) => planet.esi > params.min);
    return { columns, ranked, others: planets.slice(ranked.length) };
  },
  tabulate: ({ ranked }) =>
    batchOf([
      [{ name: 'planet', type: 'text' }, ranked.map((planet) => planet.name)],
      [{ name: 'esi', type: 'float64' }, ranked.map((planet) => planet.esi)],
      [{ name: 'rows', type: 'int64' }, ranked.map((planet) => planet.rows)],
    ]),
});
