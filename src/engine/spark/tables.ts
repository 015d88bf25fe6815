/** The tables of a job: each is read from an input, or made from two others. */
import type { TableLayout } from '../intake/layout';
import type { Job, Target } from '../job/job';
import { originName, type ResultOrigin } from '../recipe/origins';
import type { AnalysisSpec, TableSpec, View } from '../recipe/recipe';
import { stepsWithSubsets } from '../recipe/subsets';
import type { Field } from '../table/field';
import { call, type Code, definition, dict, list, literal } from './code';
import { paramsOf } from './coverage';
import { PAIRERS, type Pairing, type Side } from './pairs';
import { Preparation } from './preparation';
import { checkReadable, parquetReading, type Reading, readingOf } from './source';

interface Input {
  /** What `--with` calls it. */
  id: string;
  layout: TableLayout;
  /** The job reads a Parquet copy, whatever format the sample has. */
  isCopied: boolean;
}

interface Made {
  origin: ResultOrigin;
  of: JobTable[];
}

/** A table that a job is written from. It may be a sample of the one that the job will have. */
export interface JobTable {
  /** The sample, prepared by the recipe. It names and checks columns. */
  job: Job;
  spec: TableSpec;
  /** The stored columns, with any types that have been widened. */
  fields: readonly Field[];
  source: Input | Made;
}

export async function pairingOf(job: Job, spec: AnalysisSpec, target: Target): Promise<Pairing> {
  return PAIRERS.get(spec.kind)?.(job, await paramsOf(spec), target) as Promise<Pairing>;
}

/** The pairing that a table is the result of. As here, it keeps every declaration. */
export function pairingBehind(job: Job, origin: ResultOrigin): Promise<Pairing> {
  const spec = { id: originName(origin), kind: origin.analysis, params: origin.params };
  return pairingOf(job, spec, { format: 'arrow' });
}

const firstInput = ({ source }: JobTable): string =>
  'id' in source ? source.id : firstInput(source.of[0]);

/** A table whose columns are being asked for. */
export interface Opened {
  table: JobTable;
  rows: Preparation;
}

/** Collects the definitions that give a job its tables, each after those that it uses. */
export class Tables {
  readonly definitions: Code[] = [];
  /** The ids of the inputs. The first is the job's argument, and the others follow `--with`. */
  readonly inputs: Set<string>;
  private readonly first: string;
  private opened = 0;
  private pairings = 0;

  constructor(main: JobTable) {
    this.first = firstInput(main);
    this.inputs = new Set([this.first]);
  }

  /** `views` are those that look at the table, and so are spared their own selections. */
  open(table: JobTable, views: View[] = []): Opened {
    const { fields, spec, job } = table;
    const suffix = ++this.opened > 1 ? `_${this.opened}` : '';
    const recipe = { name: job.name, steps: stepsWithSubsets(spec), seed: spec.seed, views };
    return { table, rows: new Preparation(fields, recipe, job.position, suffix) };
  }

  /** Defines the table, with the columns that have been asked for. */
  async close({ table, rows }: Opened): Promise<void> {
    const { source, fields } = table;
    // Even to count rows, a reader needs a column.
    const names = rows.read.size > 0 ? rows.read : new Set([fields[0].name]);
    const { definitions, code } = await ('id' in source
      ? this.read(table, source, names, rows.suffix)
      : this.make(source, names, rows.suffix));
    this.definitions.push(...definitions, ...rows.definitions(code));
  }

  /**
   * Defines the two sides, and gives the call that pairs them. With no `second` table, the first is
   * paired with itself. With `wanted`, the result has only those columns.
   */
  async pair(
    { sides, code }: Pairing,
    first: Opened,
    second: JobTable | undefined,
    wanted?: ReadonlySet<string>,
  ): Promise<{ definitions: Code[]; code: Code }> {
    const other = second && this.open(second);
    const suffix = ++this.pairings > 1 ? `_${this.pairings}` : '';
    const names = [`first_side${suffix}`, `second_side${suffix}`];
    const definitions = [first, other ?? first].map((one, at) =>
      sideDefinition(names[at], sides[at], one, wanted),
    );
    if (other) await this.close(other);
    return { definitions, code: code(['job', ...names.map((name) => `${name}(job)`)]) };
  }

  private async read(
    { fields, job }: JobTable,
    { id, layout, isCopied }: Input,
    names: ReadonlySet<string>,
    suffix: string,
  ): Promise<Reading> {
    this.inputs.add(id);
    const own = id === this.first ? 'job' : `job.table(${literal(id)})`;
    const request = { fields, names, suffix, job: own };
    if (isCopied) return parquetReading(request);
    checkReadable(layout);
    return readingOf(layout, request, job.store);
  }

  private async make(
    { origin, of: [one, second] }: Made,
    names: ReadonlySet<string>,
    suffix: string,
  ): Promise<Reading> {
    const pairing = await pairingBehind({ ...one.job, other: second?.job }, origin);
    const first = this.open(one);
    const { definitions, code } = await this.pair(pairing, first, second, names);
    await this.close(first);
    const name = `make_table${suffix}`;
    return {
      definitions: [...definitions, definition(`${name}(job: Job) -> Result`, [`return ${code}`])],
      code: `read_result(job, ${name})`,
    };
  }
}

function sideDefinition(
  name: Code,
  { job, columns, by }: Side,
  { table, rows }: Opened,
  wanted?: ReadonlySet<string>,
): Code {
  const kept = columns.filter(([result]) => wanted?.has(result) ?? true);
  const adding: Code[] = [];
  for (const [, column] of kept) {
    const axis = column === job.position?.lon ? 'lon' : 'lat';
    if (table.job.fields.some((field) => field.name === column)) rows.column(column);
    else adding.push(`rows.add(${literal(column)}, ${rows.sky('icrs')}.${axis})`);
  }
  return definition(`${name}(job: Job) -> Side`, [
    `rows = prepare${rows.suffix}(job.ordered())`,
    ...adding,
    `columns: dict[str, str] = ${dict(kept.map(([result, own]) => [result, literal(own)]))}`,
    `return ${call('Side', [literal(job.name), 'rows', list(by(rows)), 'columns'])}`,
  ]);
}
