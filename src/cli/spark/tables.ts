/** The inputs of a Spark job, and the samples of them that it is written from. */
import { sum } from 'd3-array';
import { preparationOf, sheetAt } from '../../engine/recipe/sheet';
import type { SparkJob } from '../../engine/spark/job';
import type { Engine } from '../../workers/engine';
import type { NamedTable, SampleOf } from '../../workers/spark-job';
import type { Table } from '../../workers/table';
import { openInputs } from '../inputs';
import type { Run } from '../order';
import { inputsOf, notGiven } from '../recipe-tables';
import type { Reporter } from '../reporter';
import { openOther } from '../tables';
import { UsageError } from '../usage';
import { checkInputs, checkUnpacked, uriOf, widenAfter } from './inputs';

interface Input {
  paths: string[];
  /** A small table that stands for those. */
  like?: string;
  /** By their read options. A column that is widened stays so when the job is written again. */
  tables: Map<string, Table>;
}

export class JobInputs {
  private readonly inputs = new Map<string, Input>();

  constructor(
    private readonly run: Run,
    private readonly likes: Record<string, string>,
    private readonly engine: Engine,
    private readonly reporter: Reporter,
  ) {}

  readonly sampleOf: SampleOf = async (spec) => {
    const { run, engine, reporter } = this;
    const input = this.inputs.get(spec.id) ?? (await this.add(spec));
    if (!input) return undefined;
    const { paths, like, tables } = input;
    async function open(read: NamedTable['read']): Promise<Table> {
      const key = JSON.stringify(read);
      const table =
        tables.get(key) ?? (await openInputs(engine, like ? [like] : paths, read, reporter));
      tables.set(key, table);
      return table;
    }
    const { sheet } = run;
    if (spec.id === sheet.id || !run.orders.some((order) => order.spec.with === spec.id))
      return { table: await open(spec.read), preparation: preparationOf(spec) };
    const both = { first: sheet, other: { ...sheetAt(sheet, spec.id), ...spec } };
    const { subject, notices } = await openOther(engine, both, open);
    reporter.notices(notices);
    return subject;
  };

  /** Refuses what only Skysift can unpack, and a sample that is for no table. */
  async check(): Promise<void> {
    const ids = [...this.inputs.keys()].map(likeId);
    const stray = Object.keys(this.likes).find((id) => id && !ids.includes(id));
    if (stray) throw new UsageError(`--like names "${stray}". Use one of: ${ids.join(', ')}.`);
    for (const { paths, like, tables } of this.inputs.values())
      for (const table of like ? [] : tables.values()) await checkUnpacked(table, paths);
  }

  arguments({ inputs: [first, ...others] }: SparkJob): string[] {
    const urisOf = (id: string): string[] => this.inputs.get(id)?.paths.map(uriOf) ?? [];
    const more = others.flatMap((id) => urisOf(id).flatMap((uri) => ['--with', `${id}=${uri}`]));
    return [...urisOf(first), ...more];
  }

  /** The size of all the inputs, where it is known. */
  get bytes(): number {
    return sum(this.inputs.values(), ({ like, tables: [[, { layout }]] }) =>
      like ? Infinity : sum(layout.files, ({ file }) => file.size),
    );
  }

  /** Widens a column of the table that the job's message is about, if that is why it stopped. */
  widenAfter(reason: string, firstId: string): boolean {
    const [, id = firstId] = /This is in the table "([^"]*)"\.$/.exec(reason) ?? [];
    const tables = [...(this.inputs.get(id)?.tables.values() ?? [])];
    return tables.filter((table) => widenAfter(reason, table)).length > 0;
  }

  private async add({ id, origin }: NamedTable): Promise<Input | undefined> {
    const { run, likes } = this;
    const own = id === run.sheet.id && run.inputs.length > 0 ? run.inputs : run.others?.get(id);
    const paths = own ?? (origin && inputsOf(run, origin));
    if (!paths && origin?.kind === 'result') return undefined;
    if (!paths) throw notGiven(run, origin);
    const isFirst = this.inputs.size === 0;
    const like =
      new Map(Object.entries(likes)).get(likeId(id)) ?? (isFirst ? likes[''] : undefined);
    await checkInputs(paths, like, isFirst ? '' : likeId(id));
    const input = { paths, like, tables: new Map() };
    this.inputs.set(id, input);
    return input;
  }
}

/** The second table of a command is "second" to `--like`. */
const likeId = (id: string): string => id.split(' ')[0];
