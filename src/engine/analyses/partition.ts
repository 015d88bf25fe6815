import { InputError } from '../errors';
import { defineAnalysis, type Job } from '../job/job';
import { keepingPosition } from '../job/keep-position';
import { countText, type Notice } from '../notice';
import { type Partitions, partitionTable } from '../partitioned/partitions';
import { unplacedFolder } from '../partitioned/paths';
import { balanceNotice } from '../partitioned/balance';
import { partitionByHealpix } from './partition/by-healpix';
import { partitionBySky } from './partition/by-sky';
import { partitionByWeek } from './partition/by-week';
import { partitionParams } from './partition/params';
import type { Partitioning } from './partition/slot-plan';
import { writePartitions } from './partition/write';

const RULES = { sky: partitionBySky, week: partitionByWeek, healpix: partitionByHealpix };

function unplacedNotice({ by, unplaced }: Partitions): Notice {
  const need = by === 'week' ? 'readable time' : 'position on the sky';
  return {
    message: `Rows with no ${need}: ${countText(unplaced)}. They go apart, in ${unplacedFolder(by)}/.`,
  };
}

export const analysis = defineAnalysis({
  kind: 'partition',
  summary: 'cut the table into files, by place on the sky or by week',
  params: partitionParams,
  writesFolder: true,
  async run(job: Job<Partitioning>, params): Promise<Partitioning> {
    const cut = await RULES[params.by](job, params);
    if (cut.unplaced > 0) job.notice(unplacedNotice(cut));
    if (cut.by !== 'week') job.notice(balanceNotice(cut.partitions, cut.target));
    if (!job.folder) return cut;
    if (cut.partitions.length === 0) {
      const need = cut.by === 'week' ? 'time' : 'position';
      const cause = `No row has a ${need}, so there are no partitions to write.`;
      throw new InputError({ cause, remedy: `Check the filters, and the choice of the ${need}.` });
    }
    // The index declares the position, whatever the format of the files.
    await writePartitions(
      await keepingPosition(job, { format: 'parquet' }),
      { cut, params },
      job.folder,
    );
    return cut;
  },
  tabulate: partitionTable,
});
