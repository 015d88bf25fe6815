import { ascending, sum } from 'd3-array';
import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { countText } from '../notice';
import { batchOf } from '../table/batch';
import { type EsiColumns, findEsiColumns } from './esi/columns';
import { type Incomplete, scorePass } from './esi/scores';
import { findSolutionColumns, ruleNotice, type Solution } from './esi/solutions';
import { meanOf } from './shared/moments';
import { numericField } from './shared/numeric';

/** Flux and radius are means over the rows that count, in Earth units. The position is in ICRS, or NaN. */
export interface Planet {
  name: string;
  esi: number;
  rows: number;
  flux: number;
  radius: number;
  lonDeg: number;
  latDeg: number;
  /** The row that was chosen, where each planet gets one. */
  solution?: Solution;
}

/** A planet with no row that has both a positive radius and a positive flux. */
export interface UnscoredPlanet {
  name: string;
  lacks: 'radius' | 'flux' | 'radius and flux' | 'radius and flux in one row';
  rows: number;
}

export interface EsiRanking {
  columns: EsiColumns;
  /** The planets above the threshold, best first, and then all the others. */
  ranked: Planet[];
  others: Planet[];
  /** By name. */
  unscored: UnscoredPlanet[];
  /** Those with no name, or no positive radius and flux. */
  droppedRows: number;
}

const NAMED_IN_NOTICE = 5;

function lackOf({ hasFlux, hasRadius }: Incomplete): UnscoredPlanet['lacks'] {
  if (hasFlux) return hasRadius ? 'radius and flux in one row' : 'radius';
  return hasRadius ? 'flux' : 'radius and flux';
}

function unscoredNotice(unscored: UnscoredPlanet[]): string {
  const first = unscored
    .slice(0, NAMED_IN_NOTICE)
    .map(({ name, lacks }) => `${name} (lacks ${lacks})`);
  const more = unscored.length > first.length ? ', …' : '';
  return `Planets that cannot be scored: ${countText(unscored.length)}. ${first.join(', ')}${more}; --unscored lists them all.`;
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
    solutions: z
      .enum(['mean', 'default'])
      .default('mean')
      .describe("average a planet's rows, or take its default solution, else its latest"),
    filterFirst: z
      .boolean()
      .default(false)
      .describe('drop rows at or below the threshold before averaging, which flatters planets'),
    unscored: z
      .boolean()
      .default(false)
      .describe('list the planets that cannot be scored, and what each lacks, instead'),
  }),
  async run(job, params): Promise<EsiRanking> {
    const columns = findEsiColumns(job.fields, params);
    for (const value of [columns.flux, ...columns.radii.map(({ column }) => column)])
      numericField(job, value);
    const solutionColumns = findSolutionColumns(job.fields);
    const averages = params.solutions === 'mean';
    const { sums, incomplete, belowFloor, namelessRows } = await job.fold(scorePass, {
      ...columns,
      floor: averages && params.filterFirst ? params.min : -Infinity,
      chooseBy: averages ? undefined : solutionColumns,
      sky: job.position !== null,
    });
    const planets = Array.from(sums, ([name, one]): Planet => {
      const { count: rows, flux, radius, lonDeg, latDeg, solution } = one;
      const means = { esi: meanOf(one), flux: flux / rows, radius: radius / rows };
      return { name, ...means, rows, lonDeg, latDeg, solution };
    }).sort((a, b) => b.esi - a.esi || ascending(a.name, b.name));
    const ranked = planets.filter((planet) => planet.esi > params.min);
    const unscored = [...incomplete]
      .filter(([name]) => !sums.has(name) && !belowFloor.has(name))
      .map(([name, one]) => ({ name, lacks: lackOf(one), rows: one.rows }))
      .sort((a, b) => ascending(a.name, b.name));
    const droppedRows = namelessRows + sum(incomplete.values(), ({ rows }) => rows);
    if (!params.unscored) {
      job.notice({ message: ruleNotice(params, solutionColumns) });
      if (unscored.length > 0) job.notice({ message: unscoredNotice(unscored) });
    }
    if (droppedRows > 0) {
      job.notice({
        message: `Rows left out of the ESI for lack of a name, or a positive flux and radius: ${countText(droppedRows)}.`,
      });
    }
    return { columns, ranked, others: planets.slice(ranked.length), unscored, droppedRows };
  },
  tabulate({ ranked, unscored }, params) {
    const listed = params.unscored ? unscored : ranked;
    return batchOf([
      [{ name: 'planet', type: 'text' }, listed.map((planet) => planet.name)],
      params.unscored
        ? [{ name: 'lacks', type: 'text' }, unscored.map((planet) => planet.lacks)]
        : [{ name: 'esi', type: 'float64' }, ranked.map((planet) => planet.esi)],
      [{ name: 'rows', type: 'int64' }, listed.map((planet) => planet.rows)],
    ]);
  },
});
