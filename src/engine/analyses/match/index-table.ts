import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { definePass, defineTask } from '../../job/pass';
import { NO_POSITION } from '../../job/query';
import { directionOf, type SkyPositions } from '../../sky/vector';
import { floatColumn } from '../../table/column';
import { concatNumbers, rowRange } from '../../table/reshape';
import { numberRows } from '../group/keys';
import { computeOne } from '../shared/tasks';
import { buildTree, type Tree } from './tree';

/** The second table. The tree's ids number its rows in order, after the filters. */
export interface Indexed {
  tree: Tree;
  /** Which ids each chunk holds. */
  spans: { chunk: number; start: number; end: number }[];
  rows: number;
  offSky: number;
}

const positionPass = definePass<null, SkyPositions & { chunk: number }>({
  id: 'read positions',
  reads: () => ({ sky: true }),
  partial: (rows) => ({ ...rows.sky('icrs'), chunk: rows.chunk }),
});

const treeTask = defineTask<
  { parts: SkyPositions[]; all: boolean },
  Pick<Indexed, 'tree' | 'offSky'>
>({
  id: 'build the index',
  run({ parts, all }) {
    const lonDeg = concatNumbers(parts.map((part) => part.lonDeg));
    const latDeg = concatNumbers(parts.map((part) => part.latDeg));
    // Of rows at one position only the first can be nearest, and a log has thousands at each.
    const candidates = all
      ? rowRange(0, lonDeg.length)
      : numberRows([floatColumn(lonDeg), floatColumn(latDeg)], lonDeg.length).firsts;
    const points = new Float64Array(3 * candidates.length);
    let count = 0;
    for (let i = 0; i < candidates.length; i++) {
      const row = candidates[i];
      if (Number.isNaN(latDeg[row])) continue;
      const direction = directionOf(lonDeg[row], latDeg[row]);
      for (let axis = 0; axis < 3; axis++) points[3 * count + axis] = direction[axis];
      candidates[count++] = row;
    }
    const offSky = latDeg.reduce((rows, lat) => rows + Number(Number.isNaN(lat)), 0);
    return {
      tree: buildTree(points.subarray(0, 3 * count), candidates.subarray(0, count)),
      offSky,
    };
  },
});

export async function indexTable(job: Job, all: boolean): Promise<Indexed> {
  if (!job.position) {
    const remedy =
      'Choose a second table that has one, or give its columns names such as ra and dec.';
    throw new InputError({ file: job.name, cause: NO_POSITION.cause, remedy });
  }
  const parts: SkyPositions[] = [];
  const spans: Indexed['spans'] = [];
  let rows = 0;
  for await (const { chunk, ...part } of job.scan(positionPass, null)) {
    parts.push(part);
    spans.push({ chunk, start: rows, end: (rows += part.lonDeg.length) });
  }
  return { ...(await computeOne(job, treeTask, { parts, all })), spans, rows };
}
