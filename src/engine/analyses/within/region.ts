/** The part of the sky that a MOC, a mask or a probability map stands for. */
import { sum } from 'd3-array';
import { z } from 'zod';
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { definePass, defineTask } from '../../job/pass';
import type { Frame } from '../../sky/frame-names';
import type { Areas } from '../../table/areas';
import { type Ranges, rangesOfRows } from '../lookup/cells';
import {
  checkRanking,
  type Cutoff,
  cutoffAt,
  probabilityOf,
  type Ranking,
  rankingOf,
  readsOf,
  sumsToOne,
  weigh,
} from '../lookup/credible';
import { areasOfMap, isNamedProbability, usualColumn } from '../lookup/map-table';
import { numericField } from '../shared/numeric';
import { collect, computeOne } from '../shared/tasks';
import { areaDeg2Of, unionOf } from './coverage';

export const USUAL_LEVEL_PERCENT = 90;

export const percentSchema = z.number().positive().max(100);

export interface RegionChoice {
  /** A column or an expression of the map. */
  column?: string;
  /** In percent. With it, the column is taken as a probability whatever it looks like. */
  level?: number;
}

/** What a region is, and how large. */
export interface RegionFacts {
  kind: 'moc' | 'mask' | 'credible';
  column?: string;
  /** For a credible region: its level, and what the probability adds up to. */
  levelPercent?: number;
  total?: number;
  areaDeg2: number;
}

export interface Region extends RegionFacts {
  frame: Frame;
  coverage: Ranges;
}

const maskPass = definePass<{ areas: Areas; value?: string }, Ranges>({
  id: 'read the coverage',
  reads: ({ areas, value = areas.pixel }) => ({ values: [areas.pixel, value], streams: true }),
  partial(rows, { areas, value }) {
    const values = value === undefined ? undefined : rows.numbers(value);
    return rangesOfRows(rows, areas, (row) => !values || Math.abs(values[row]) > 0);
  },
});

const crediblePass = definePass<Pick<Ranking, 'of' | 'firstRows'> & { cutoff: Cutoff }, Ranges>({
  id: 'read the credible region',
  reads: ({ of }) => readsOf(of),
  partial(rows, { of, firstRows, cutoff: { density, row: outside } }) {
    const { densities } = weigh(rows, of);
    const end = outside - (firstRows.get(rows.chunk) ?? 0);
    const isInside = (row: number): boolean =>
      densities[row] > density || (densities[row] === density && row < end);
    return rangesOfRows(rows, of.areas, isInside);
  },
});

const unionTask = defineTask<Ranges[], Pick<Region, 'coverage' | 'areaDeg2'>>({
  id: 'join the cells',
  run(parts) {
    const coverage = unionOf(parts);
    return { coverage, areaDeg2: areaDeg2Of(coverage) };
  },
});

/** Set where the column is to be read as a probability: it is named as one, or its numbers add up to 1. */
async function rankingFor(
  map: Job,
  areas: Areas,
  { column, level }: RegionChoice,
): Promise<Ranking | undefined> {
  const field = column === undefined ? undefined : numericField(map, column);
  if (!field || areas.isCoverage || field.type === 'bool') {
    if (level === undefined) return undefined;
    throw new InputError({
      file: map.name,
      cause: `A ${areas.isCoverage ? 'MOC' : 'mask'} has no credible levels.`,
      remedy: 'Leave out the level, or choose a map of probabilities.',
    });
  }
  const ranking = await rankingOf(map, probabilityOf(map, areas, column as string));
  // A mask of one pixel also adds up to 1.
  const looksLikeOne = ranking.invalid === 0 && sumsToOne(ranking.total) && sum(ranking.cells) > 1;
  if (level === undefined && !isNamedProbability(field) && !looksLikeOne) return undefined;
  checkRanking(map, ranking);
  return ranking;
}

async function findRegion(map: Job, areas: Areas, choice: RegionChoice): Promise<Region> {
  const { column, level: levelPercent = USUAL_LEVEL_PERCENT } = choice;
  const ranking = await rankingFor(map, areas, choice);
  const found = async (parts: AsyncIterable<Ranges>): Promise<Omit<Region, 'kind'>> => ({
    ...{ frame: areas.frame, column },
    ...(await computeOne(map, unionTask, await collect(parts))),
  });
  if (!ranking) {
    const kind = areas.isCoverage ? 'moc' : 'mask';
    return { kind, ...(await found(map.scan(maskPass, { areas, value: column }))) };
  }
  const { of, firstRows, total } = ranking;
  const cutoff = await cutoffAt(map, ranking, levelPercent / 100);
  const cells = map.scan(crediblePass, { of, firstRows, cutoff });
  return { kind: 'credible', levelPercent, total, ...(await found(cells)) };
}

export function regionOf(map: Job, { column, level }: RegionChoice): Promise<Region> {
  const areas = areasOfMap(map);
  const choice = { column: column ?? usualColumn(map.fields, areas), level };
  return map.memo(`region ${JSON.stringify(choice)}`, () => findRegion(map, areas, choice));
}

export function factsOf({ frame: _, coverage: __, ...facts }: Region): RegionFacts {
  return facts;
}
