import type { analysis } from '../analyses/partition';
import { resolveTime } from '../analyses/partition/by-week';
import { contentsOf } from '../analyses/partition/contents';
import type { PartitionParams } from '../analyses/partition/params';
import { writer as csvWriter } from '../formats/text/writer';
import { streamOf } from '../analyses/partition/files';
import type { Contents } from '../partitioned/index-file';
import { safeName } from '../partitioned/paths';
import { refusal } from './refusal';
import { call, type Code, literal, unless } from './code';
import { timeOnClock } from './functions';
import type { Context, Translator } from './translation';

async function csvHeader({ name, columns: fields }: Contents): Promise<string> {
  const parts = csvWriter.assemble(streamOf(), { name, fields, verbatim: true });
  for await (const line of parts) return new TextDecoder().decode(line).slice(0, -1);
  return '';
}

async function folderCode(context: Context, contents: Contents, own: string[]): Promise<Code> {
  if (!context.writes) return 'None';
  for (const name of own) context.rows.column(name);
  const isCsv = contents.format === 'csv';
  const lists = isCsv && contents.columns.find(({ type }) => type === 'list');
  if (lists) throw refusal(`write the lists of "${lists.name}" as CSV`, 'Choose Parquet.');
  return call('Folder', [literal(contents), literal(safeName(contents.name))], {
    line: isCsv ? 'csv_line' : undefined,
    header: isCsv && contents.header ? literal(await csvHeader(contents)) : undefined,
  });
}

async function timeCode({ job, rows }: Context, params: PartitionParams): Promise<Code> {
  const { time, clock } = await resolveTime(job, params);
  if (job.field(time).type !== 'text') {
    return clock ? timeOnClock(rows.column(time, 'number'), clock) : rows.column(time);
  }
  const parsed = `time_in(rows, ${rows.column(time)})`;
  return clock ? timeOnClock(`unix_seconds(${parsed})`, clock) : parsed;
}

export const translatePartition: Translator<typeof analysis> = async (context, params) => {
  const { by, bands, target, split } = params;
  const place = by === 'week' ? await timeCode(context, params) : context.rows.sky('icrs');
  const { hats, ...contents } = contentsOf(context.job, params);
  const own = (hats?.kept ?? contents.columns).map(({ name }) => name);
  const cut = call(`partition_by_${by}`, ['job', 'rows', place, 'folder'], {
    names: hats && literal([hats.ra, hats.dec]),
    bands: unless(bands),
    target: unless(target),
    even: unless(split === 'equal-count', false),
  });
  const body = [`folder = ${await folderCode(context, contents, own)}`, `return ${cut}`];
  return { body, inOrder: context.writes };
};
