import { InputError } from '../errors';
import { timeConversion } from '../intake/common-time';
import type { TableLayout } from '../intake/layout';
import { loadAnalysis } from '../job/analyses';
import type { Job } from '../job/job';
import type { AnalysisSpec } from '../recipe/recipe';
import { recipeOf, type Sheet } from '../recipe/sheet';
import { stepsWithSubsets } from '../recipe/subsets';
import { RESULT_VERSION } from '../share/result-file';
import type { Field } from '../table/field';
import { TRANSLATORS } from './analyses';
import { call, type Code, constant, definition, dict, laidOut, literal } from './code';
import { banner, helpersFor } from './library';
import { Preparation } from './preparation';
import { refusal } from './refusal';
import { checkReadable, parquetReading, readingOf } from './source';
import type { Context, Translation } from './translation';

/** The table that a job is written from. It may be a sample of the one that the job will read. */
export interface Sample {
  layout: TableLayout;
  /** The stored columns, with any types that have been widened. */
  fields: readonly Field[];
}

export interface JobChoices {
  /** The ids of the partitions that only count. */
  countOnly?: readonly string[];
  /** Read a Parquet copy of the table, whatever format the sample has. */
  fromParquet?: boolean;
}

export interface SparkJob {
  python: string;
  /** By the id of each analysis. */
  labels: Map<string, Translation['labels']>;
}

const DOCSTRING = `"""A Skysift recipe as an Apache Spark 4 job.

    spark-submit [--master URL] THIS_FILE --output FOLDER INPUT...

An input is a file, a folder or a pattern, as any URI that Spark reads. Each analysis leaves a
small Parquet file in the output folder: drop it on the Skysift page to see and share it.

The recipe is at the end of this file, so start reading there. Before it are the helpers that it
uses. They build column expressions, which Spark compiles and runs in the JVM.
"""`;

/** Refuses, by name, an analysis that has no Spark form. It needs no table. */
export function checkCovered({ kind }: AnalysisSpec): void {
  if (TRANSLATORS.has(kind)) return;
  const covered = [...TRANSLATORS.keys()].join(', ');
  throw refusal(
    `run the analysis "${kind}"`,
    `Leave it out, or run it here. Spark runs: ${covered}.`,
  );
}

/** The views that have an output. That of the rows only shows them. */
export function withOutput<Spec extends AnalysisSpec>(views: readonly Spec[]): Spec[] {
  return views.filter(({ kind }) => kind !== 'rows');
}

/** The job reads all files by one rule, so it cannot give each its own origin of time. */
function checkOneClock({ layout, fields }: Sample, names: ReadonlySet<string>): void {
  fields.forEach((field, index) => {
    if (!names.has(field.name)) return;
    for (const file of layout.files) {
      const at = file.columns[index];
      if (typeof at !== 'number' || !timeConversion(file.fields[at], field)) continue;
      throw refusal(
        `read the column "${field.name}", whose files count time in different ways`,
        'Join them first, with: skysift table FILES -o FILE.parquet',
        file.name,
      );
    }
  });
}

async function translate(context: Context, spec: AnalysisSpec): Promise<Translation> {
  checkCovered(spec);
  const parsed = (await loadAnalysis(spec.kind)).params.safeParse(spec.params);
  if (parsed.success) return TRANSLATORS.get(spec.kind)?.(context, parsed.data) as Translation;
  const [{ path, message }] = parsed.error.issues;
  const place = `${spec.id} ${path.join('.')}`;
  throw new InputError({ place, cause: `${message}.`, remedy: 'Correct that setting.' });
}

const functionOf = ({ id }: AnalysisSpec): Code => `run_${id.replaceAll('-', '_')}`;

/** The PySpark job for all of a recipe's analyses. `job` is the sample, prepared by the recipe. */
export async function sparkJob(
  job: Job,
  { layout, fields }: Sample,
  whole: Sheet,
  { countOnly = [], fromParquet = false }: JobChoices = {},
): Promise<SparkJob> {
  if (!fromParquet) checkReadable(layout);
  const sheet = { ...whole, views: withOutput(whole.views) };
  const rows = new Preparation(fields, { ...sheet, steps: stepsWithSubsets(sheet) }, job.position);
  const translations: Translation[] = [];
  for (const spec of sheet.views) {
    translations.push(await translate({ job, rows, writes: !countOnly.includes(spec.id) }, spec));
  }
  // Even to count rows, a reader needs a column.
  const names = rows.read.size > 0 ? rows.read : new Set([fields[0].name]);
  if (!fromParquet) checkOneClock({ layout, fields }, names);
  const reading = fromParquet
    ? parquetReading(fields, names)
    : await readingOf(layout, fields, names, job.store);
  const analyses = sheet.views.map((spec, index) => ({
    ...spec,
    params: { ...spec.params, ...translations[index].filled },
  }));
  const views = analyses.map(({ with: _with, layers: _layers, ...view }) => view);
  const recipe = recipeOf({ ...sheet, views, others: [], lesson: undefined });
  const about = { version: RESULT_VERSION, table: job.name, recipe };
  const start = call('main', [dict(analyses.map((spec) => [spec.id, functionOf(spec)])), 'ABOUT']);
  const own = [
    banner('The recipe.'),
    ...reading.definitions,
    ...rows.definitions(reading.code),
    ...analyses.map((spec, index) =>
      definition(`${functionOf(spec)}(job: Job) -> Result`, [
        'rows = prepare(job)',
        ...translations[index].body,
      ]),
    ),
    `# Each result carries this, for the page. Editing it changes no number.\n${constant('ABOUT', literal(about))}`,
    ['if __name__ == "__main__":', ...laidOut(start, 1)].join('\n'),
  ].join('\n\n\n');
  return {
    python: `${DOCSTRING}\n\n${[...helpersFor(own), own].join('\n\n\n')}\n`,
    labels: new Map(analyses.map(({ id }, index) => [id, translations[index].labels])),
  };
}

/** A word of a POSIX shell's command line. */
function shellWord(word: string): string {
  return /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The line that submits a job. Paths stay data, and none is taken for an option. */
export function submitLine(file: string, inputs: readonly string[], master?: string): string {
  const path = (text: string): string => (text.startsWith('-') ? `./${text}` : text);
  const options = master ? ['--master', master] : [];
  const words = [...options, path(file), '--output', 'results', ...inputs.map(path)];
  return ['spark-submit', ...words.map(shellWord)].join(' ');
}
