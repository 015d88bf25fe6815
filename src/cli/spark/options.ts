import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { flagOf } from '../flags';
import { UsageError } from '../usage';

export interface SparkOptions {
  master?: string;
  /**
   * Local tables like the inputs, for when those are where only Spark can read them. They are by the
   * id of their table, and that of the first is under ''.
   */
  like?: Record<string, string>;
  scratch?: string;
  saveJob?: string;
}

export interface EngineFlags extends SparkOptions {
  engine?: 'local' | 'spark';
}

function withSample(text: string, before: SparkOptions['like']): SparkOptions['like'] {
  const [, id = '', path = text] = (!existsSync(text) && /^([\w-]+)=(.+)/.exec(text)) || [];
  return { ...before, [id]: path };
}

export function engineOptions(): Option[] {
  return [
    new Option('--engine <name>', 'where to run (local)').choices(['local', 'spark']),
    new Option(
      '--master <url>',
      "the cluster, such as spark://host:7077 or yarn (this machine's cores)",
    ),
    new Option(
      '--like <[id=]sample>',
      'a small local table with the columns and format of the input, or of the table with that id',
    ).argParser(withSample),
    new Option('--scratch <uri>', 'a folder that all machines of the cluster share'),
    new Option('--save-job <file>', 'keep a copy of the PySpark job'),
  ].map((option) => option.helpGroup('Apache Spark:'));
}

/** The options for Spark, or nothing when the flags ask for the local engine. */
export function sparkOptionsOf({
  engine,
  master,
  like,
  scratch,
  saveJob,
}: EngineFlags): SparkOptions | undefined {
  const options = { master, like, scratch, saveJob };
  if (engine === 'spark') return options;
  const stray = Object.entries(options).find(([, value]) => value !== undefined);
  if (stray) throw new UsageError(`${flagOf(stray[0])} needs --engine spark.`);
  return undefined;
}
