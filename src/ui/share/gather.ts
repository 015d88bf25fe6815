import { analysis as mapAnalysis } from '../../engine/analyses/map';
import { mapTable } from '../../engine/analyses/map/table';
import { analysis as tableAnalysis } from '../../engine/analyses/table';
import type { Tomography } from '../../engine/analyses/tomography';
import { InputError } from '../../engine/errors';
import { loadAnalysis } from '../../engine/job/analyses';
import type { Analysis } from '../../engine/job/job';
import { planSteps } from '../../engine/recipe/plan';
import type { AnalysisSpec } from '../../engine/recipe/recipe';
import { preparationOf, type Sheet } from '../../engine/recipe/sheet';
import { type Results, RESULTS_VERSION, type StoredResult } from '../../engine/share/results';
import { type StoredTable } from '../../engine/table/stored';
import {
  MAX_LISTED_ROWS,
  readStoredTable,
  rowsToKeep,
  storedTable,
} from '../../engine/share/store-table';
import type { HealpixMap } from '../../engine/sky/healpix-map';
import type { Areas } from '../../engine/table/areas';
import type { Batch } from '../../engine/table/batch';
import { choiceOf } from '../../engine/table/position';
import type { Engine, JobOptions } from '../../workers/engine';
import type { Subject } from '../../workers/prepare';
import type { Table } from '../../workers/table';
import { isTimeValue } from '../kit/expression/field-of';

export interface Gathering extends Pick<JobOptions, 'signal'> {
  engine: Engine;
  table: Table;
  sheet: Sheet;
  /** The resolution of the map on screen, for a recipe that leaves it open. */
  nside?: number;
  areas?: Areas;
  /** A map is made coarser until it has no more than these, which must be 12 or more. */
  mostPixels?: number;
}

export interface Gathered {
  results: Results;
  /** The analyses that the table refused, and why. */
  leftOut: { spec: AnalysisSpec; reason: string }[];
}

/** A wide table gives fewer rows, so that the page stays small enough to mail. */
const MAX_CELLS = 250_000;

function subjectFor({ table, sheet }: Gathering, id?: string): Subject {
  return { table, preparation: preparationOf(sheet, { id }) };
}

function kept(kind: string, batch: Batch): StoredTable {
  return storedTable(batch, rowsToKeep(kind, batch.rows));
}

/** The output of an analysis that only writes files. */
async function written(
  from: Gathering,
  subject: Subject,
  analysis: Analysis,
  params: AnalysisSpec['params'],
): Promise<StoredTable> {
  const { engine, signal } = from;
  const { result: file } = await engine.save(
    subject,
    analysis,
    params,
    { format: 'arrow' },
    (bytes) => engine.store.save(analysis.kind, bytes),
    { signal },
  );
  const [{ layout }] = await engine.open([file], {}, { signal });
  return readStoredTable(analysis.kind, layout, engine.store);
}

async function mapResult(from: Gathering, spec: AnalysisSpec): Promise<StoredResult> {
  const { engine, signal, nside, areas, mostPixels = Infinity } = from;
  // As on screen, areas stay in their own frame.
  const given = { nside, ...spec.params, ...(areas && { frame: areas.frame }) };
  const mapAt = async (change: object): Promise<HealpixMap> => {
    const params = { ...given, forDisplay: true, ...change };
    return (await engine.run(subjectFor(from, spec.id), mapAnalysis, params, { signal })).result
      .map;
  };
  let map = await mapAt({});
  while (map.pixels.length > mostPixels) {
    const levels = Math.ceil(Math.log2(map.pixels.length / mostPixels) / 2);
    map = await mapAt({ nside: 2 ** Math.max(0, map.order - levels) });
  }
  const params = { ...given, nside: 2 ** map.order, frame: map.frame, order: 'nested' };
  return { spec: { ...spec, params }, table: kept(spec.kind, mapTable(map, 'nested')) };
}

/** Undefined for an analysis whose output is rows, such as a crossmatch. */
async function resultOf(from: Gathering, spec: AnalysisSpec): Promise<StoredResult | undefined> {
  if (spec.kind === mapAnalysis.kind) return mapResult(from, spec);
  const [analysis, subject] = [await loadAnalysis(spec.kind), subjectFor(from, spec.id)];
  if (!analysis.tabulate && spec.kind !== 'tomography') return undefined;
  const { result } = await from.engine.run(subject, analysis, spec.params, { signal: from.signal });
  if (analysis.tabulate)
    return {
      spec,
      table: kept(spec.kind, analysis.tabulate(result, analysis.params.parse(spec.params))),
    };
  const { order, frame } = (result as Tomography).shells[0].map;
  const params = { ...spec.params, nside: 2 ** order, frame, order: 'nested' };
  return { spec: { ...spec, params }, table: await written(from, subject, analysis, params) };
}

function timesIn({ table, sheet }: Gathering, results: StoredResult[]): string[] {
  const { steps } = preparationOf(sheet);
  const { fields } = planSteps(table.fields, steps);
  const values = [
    ...steps.map((step) => step.kind === 'range' && step.column),
    ...results.flatMap(({ spec: { params } }) => [params.column, params.x, params.y]),
  ];
  const texts = new Set(values.filter((value) => typeof value === 'string'));
  return [...texts].filter((value) => isTimeValue(value, fields));
}

/** Runs these analyses of the recipe, and keeps their results. No row of the table is among them. */
export async function gatherResults(from: Gathering, specs: AnalysisSpec[]): Promise<Gathered> {
  const { engine, table, sheet, signal } = from;
  const results: StoredResult[] = [];
  const leftOut: Gathered['leftOut'] = [];
  for (const spec of specs) {
    try {
      const { id, kind, params } = spec;
      const result = await resultOf(from, { id, kind, params });
      if (result) results.push(result);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      leftOut.push({ spec, reason: error.problem.cause });
    }
  }
  const { result: rows } = await engine.run(subjectFor(from), tableAnalysis, {}, { signal });
  const { result: job } = await engine.withJob(
    subjectFor(from),
    { kind: 'detect' },
    { signal },
    async (one) => one,
  );
  return {
    results: {
      skysiftResults: RESULTS_VERSION,
      sheet,
      table: sheet.name ?? table.name,
      rows,
      ...(job.position && job.positionNote && { position: choiceOf(job.position) }),
      times: timesIn(from, results),
      results,
    },
    leftOut,
  };
}

export function mostRows(columns: number): number {
  return Math.min(MAX_LISTED_ROWS, Math.floor(MAX_CELLS / columns));
}

/** The first `limit` of the `rows` that pass the filters. */
export async function gatherRows(
  from: Gathering,
  limit: number,
  rows: number,
): Promise<StoredTable> {
  return { ...(await written(from, subjectFor(from), tableAnalysis as Analysis, { limit })), rows };
}
