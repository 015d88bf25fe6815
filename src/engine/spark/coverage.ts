/** Which analyses, and which of their parameters, have a Spark form. */
import { InputError } from '../errors';
import { loadAnalysis } from '../job/analyses';
import { originName, type ResultOrigin } from '../recipe/origins';
import type { AnalysisSpec } from '../recipe/recipe';
import { PAIRERS } from './pairs';
import { refusal } from './refusal';

const OF_MAPS = ['nside', 'frame', 'order', 'value'];

/** The parameters that the job honours. Any other is refused, so none is ever passed over. */
export const HONOURED: Record<string, string[]> = {
  stats: ['select', 'extended', 'quantiles', 'weight', 'compare'],
  hist: ['column', 'bins', 'min', 'max', 'origin', 'log', 'weight'],
  // `forDisplay` bears only on rows that are areas, which are refused.
  map: [...OF_MAPS, 'forDisplay'],
  tomography: [...OF_MAPS, 'column', 'shells', 'min', 'max', 'edges'],
  grid: ['size', 'frame', 'by', 'sum'],
  group: ['by', 'agg', 'rankBy', 'top', 'perOuter'],
  esi: ['min', 'name', 'radius', 'radiusUnit', 'flux', 'solutions', 'filterFirst', 'unscored'],
  partition: ['by', 'bands', 'target', 'split', 'format', 'time', 'scale'],
  join: ['on', 'keep'],
  match: ['radius', 'otherRadius', 'all', 'oneToOne', 'self', 'once', 'keep'],
};

/** What the job cannot do, and the remedy, by the analysis and its parameter. */
export const REFUSED: Record<string, [what: string, remedy: string]> = {
  'map near': ['map only a zoomed view', 'Use a cone filter.'],
  'map smooth': [
    'smooth a map',
    'Save it unsmoothed as FITS, and smooth that here with: skysift map FILE --smooth FWHM',
  ],
  'match chance': [
    'estimate the chance matches',
    'Leave that out, and estimate them here from a part of the sky.',
  ],
};

export const COVERED = Object.keys(HONOURED);

/** Refuses, by name, an analysis that has no Spark form. It needs no table. */
export function checkCovered({ kind }: AnalysisSpec): void {
  if (COVERED.includes(kind)) return;
  throw refusal(
    `run the analysis "${kind}"`,
    `Leave it out, or run it here. Spark runs: ${COVERED.join(', ')}.`,
  );
}

/** Refuses a table that is the result of anything but a join or a crossmatch. */
export function checkMadeOnSpark(origin: ResultOrigin): void {
  if (PAIRERS.has(origin.analysis)) return;
  throw refusal(
    `make the table "${originName(origin)}", which is the result of "${origin.analysis}"`,
    'Save that table as Parquet and work from the file, or run the recipe here.',
  );
}

function checkHonoured(kind: string, params: Record<string, unknown>): unknown {
  for (const [name, value] of Object.entries(params)) {
    if (!value || HONOURED[kind].includes(name)) continue;
    const [what, remedy] = REFUSED[`${kind} ${name}`] ?? [
      `use a setting of "${kind}"`,
      'Leave it out, or run it here.',
    ];
    throw refusal(`${what} ("${name}")`, remedy);
  }
  return params;
}

/** The parameters with their defaults, or an error that names the one at fault. */
export async function paramsOf({ id, kind, params }: AnalysisSpec): Promise<unknown> {
  const parsed = (await loadAnalysis(kind)).params.safeParse(params);
  if (parsed.success) return checkHonoured(kind, parsed.data);
  const [{ path, message }] = parsed.error.issues;
  const place = `${id} ${path.join('.')}`;
  throw new InputError({ place, cause: `${message}.`, remedy: 'Correct that setting.' });
}
