import type { Target } from '../job/job';
import type { AnalysisSpec, View } from '../recipe/recipe';
import { recipeOf, type Sheet } from '../recipe/sheet';
import { RESULT_VERSION } from '../share/result-file';
import type { Field } from '../table/field';
import { TRANSLATORS } from './analyses';
import { call, type Code, constant, definition, dict, laidOut, literal } from './code';
import { checkCovered, paramsOf } from './coverage';
import { banner, helpersFor } from './library';
import { type JobTable, type Opened, pairingOf, Tables } from './tables';
import type { Translation } from './translation';

export interface JobChoices {
  /** The ids of the partitions that only count. */
  countOnly?: readonly string[];
  /** By the id of a join or a crossmatch: what its rows will be saved as, if not as Parquet. */
  targets?: ReadonlyMap<string, Target>;
}

export interface SparkJob {
  python: string;
  /** The ids of the tables that it reads. The first is its argument, and the others follow `--with`. */
  inputs: string[];
  /** By the id of each analysis. A join or a crossmatch has the `fields` of its rows. */
  results: Map<string, Pick<Translation, 'labels' | 'zeros'> & { fields?: Field[] }>;
}

/** An analysis in the job. */
interface Step extends Omit<Translation, 'body'> {
  definitions: Code[];
  fields?: Field[];
}

const DOCSTRING = `"""A Skysift recipe as an Apache Spark 4 job.

    spark-submit [--master URL] THIS_FILE --output FOLDER INPUT... [--with TABLE=INPUT]...

An input is a file, a folder or a pattern, as any URI that Spark reads. Each analysis leaves a
small Parquet file in the output folder: drop it on the Skysift page to see and share it. A join or
a crossmatch leaves a folder of them. If the recipe has further tables, --help lists their names.

The recipe is at the end of this file, so start reading there. Before it are the helpers that it
uses. They build column expressions, which Spark compiles and runs in the JVM.
"""`;

/** The views that have an output. That of the rows only shows them. */
export function withOutput<Spec extends AnalysisSpec>(views: readonly Spec[]): Spec[] {
  return views.filter(({ kind }) => kind !== 'rows');
}

const functionOf = ({ id }: AnalysisSpec): Code => `run_${id.replaceAll('-', '_')}`;

const running = (spec: AnalysisSpec, body: Code[]): Code =>
  definition(`${functionOf(spec)}(job: Job) -> Result`, body);

/** The PySpark job for all of a recipe's analyses. `seconds` has their second tables, by the view. */
export async function sparkJob(
  table: JobTable,
  seconds: ReadonlyMap<string, JobTable>,
  sheet: Sheet,
  { countOnly = [], targets }: JobChoices = {},
): Promise<SparkJob> {
  async function stepOf(spec: View, main: Opened): Promise<Step> {
    checkCovered(spec);
    const [{ job }, translate] = [table, TRANSLATORS.get(spec.kind)];
    if (translate) {
      const context = { job, rows: main.rows, writes: !countOnly.includes(spec.id) };
      const { body, ...rest } = await translate(context, await paramsOf(spec));
      const start = `rows = prepare(${rest.inOrder ? 'job.ordered()' : 'job'})`;
      return { ...rest, definitions: [running(spec, [start, ...body])] };
    }
    const [second, target] = [seconds.get(spec.id), targets?.get(spec.id)];
    const both = { ...job, other: second?.job };
    const pairing = await pairingOf(both, spec, target ?? { format: 'parquet' });
    const { definitions, code } = await tables.pair(pairing, main, second);
    const { fields } = pairing;
    return { fields, definitions: [...definitions, running(spec, [`return ${code}`])] };
  }

  const [specs, tables] = [withOutput(sheet.views), new Tables(table)];
  const main = tables.open(table, specs);
  const steps: Step[] = [];
  for (const spec of specs) steps.push(await stepOf(spec, main));
  await tables.close(main);

  const views = specs.flatMap(({ with: _with, layers: _layers, ...view }, at) =>
    steps[at].fields ? [] : [{ ...view, params: { ...view.params, ...steps[at].filled } }],
  );
  const recipe = recipeOf({ ...sheet, views, others: [], lesson: undefined });
  const about = { version: RESULT_VERSION, table: table.job.name, recipe };
  const inputs = [...tables.inputs];
  const start = call('main', [dict(specs.map((spec) => [spec.id, functionOf(spec)])), 'ABOUT'], {
    others: inputs.length > 1 ? literal(inputs.slice(1)) : undefined,
  });
  const own = [
    banner('The recipe.'),
    ...tables.definitions,
    ...steps.flatMap(({ definitions }) => definitions),
    `# Each result carries this, for the page. Editing it changes no number.\n${constant('ABOUT', literal(about))}`,
    ['if __name__ == "__main__":', ...laidOut(start, 1)].join('\n'),
  ].join('\n\n\n');
  return {
    python: `${DOCSTRING}\n\n${[...helpersFor(own), own].join('\n\n\n')}\n`,
    inputs,
    results: new Map(specs.map(({ id }, at) => [id, steps[at]])),
  };
}

/** A word of a POSIX shell's command line. */
function shellWord(word: string): string {
  return /^\w[\w=@%+:,./-]*$|^[\w@%+:,./-]+$/.test(word)
    ? word
    : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The line that submits a job. Paths stay data, and none is taken for an option. */
export function submitLine(
  file: string,
  [[, first], ...others]: readonly [id: string, input: string][],
  master?: string,
): string {
  const path = (text: string): string => (text.startsWith('-') ? `./${text}` : text);
  const options = master ? ['--master', master] : [];
  const more = others.flatMap(([id, input]) => ['--with', `${id}=${input}`]);
  const words = [...options, path(file), '--output', 'results', path(first), ...more];
  return ['spark-submit', ...words.map(shellWord)].join(' ');
}
