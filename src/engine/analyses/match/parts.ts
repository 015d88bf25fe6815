/**
 * Deals a table into parts that each fit in memory. The sky is cut into cells of about equal
 * numbers of rows, and each cell into its core and its rim, which is all that the rows of other
 * cells usually reach. A search goes by the parts' boxes, so the cuts change only its speed.
 */
import { group, quantile } from 'd3-array';
import type { Store } from '../../bytes';
import type { Job } from '../../job/job';
import { definePass } from '../../job/pass';
import { rowStarts } from '../shared/paired-rows/pairs';
import { type Block, deal, readShare, type Share, shuffle } from '../shared/shuffle';
import {
  type Box,
  boxAroundBoth,
  chordOf,
  concatPoints,
  enclose,
  type Points,
  reachOf,
  takePoints,
} from './points';
import type { RowRadius } from './radii';
import { pointsAt, readsOf, type Survey, usableRows } from './survey';
import { AXIS, buildTree, LINKS, type Nodes, RIGHT } from './tree';

export interface Cells extends Nodes {
  /** The width of a rim, as a chord. */
  margin: number;
  /** A row with a greater radius is counted to the rim, wherever it is. */
  usualRadiusArcsec: number;
  /** The most rows in a part. */
  maxRows: number;
}

export interface Extent {
  box: Box;
  /** The chord of the greatest radius of any row. */
  reach: number;
}

export interface Part extends Extent {
  share: Share;
}

const USUAL_QUANTILE = 0.99;

/** Cells of about `maxRows` rows of both tables together, which were sampled with this stride. */
export function cellsOf(
  surveys: Survey[],
  fixedArcsec: number,
  maxRows: number,
  stride: number,
): Cells {
  const samples = surveys.map((survey) => concatPoints(survey.samples));
  const usual = samples.map(({ radiiArcsec }) => quantile(radiiArcsec ?? [], USUAL_QUANTILE) ?? 0);
  const { links, planes } = buildTree(
    { ...concatPoints(samples), radiiArcsec: null },
    Math.ceil(maxRows / stride),
  );
  const margin = 2 * chordOf(fixedArcsec + usual[0] + usual[1]);
  const usualRadiusArcsec = planes.length > 1 ? Math.max(...usual) : Infinity;
  return { links, planes, margin, usualRadiusArcsec, maxRows };
}

/** Twice the point's cell, and 1 more in the rim. */
function bucketsOf({ xyz, rows, radiiArcsec }: Points, cells: Cells): Uint32Array {
  const { links, planes, margin, usualRadiusArcsec } = cells;
  const buckets = new Uint32Array(rows.length);
  for (let i = 0; i < buckets.length; i++) {
    let isRim = radiiArcsec !== null && radiiArcsec[i] > usualRadiusArcsec;
    let node = 0;
    for (let axis; (axis = links[LINKS * node + AXIS]) >= 0;) {
      const gap = xyz[3 * i + axis] - planes[node];
      isRim ||= Math.abs(gap) < margin;
      node = gap > 0 ? links[LINKS * node + RIGHT] : node + 1;
    }
    buckets[i] = 2 * node + Number(isRim);
  }
  return buckets;
}

function extentOf({ xyz, rows, radiiArcsec }: Points): Extent {
  const box = new Float64Array(6);
  enclose(xyz, 0, rows.length, 1, box, 0);
  return { box, reach: radiiArcsec ? reachOf(radiiArcsec, 0, rows.length) : 0 };
}

export function extentOfAll(extents: readonly Extent[]): Extent {
  return extents.reduce((a, b) => ({
    box: boxAroundBoth(a.box, b.box),
    reach: Math.max(a.reach, b.reach),
  }));
}

interface Dealing {
  cells: Cells;
  radius: RowRadius | null;
  shiftArcsec: number;
}

const dealPass = definePass<Dealing & { starts: number[] }, (Block & Extent)[]>({
  id: 'deal the positions into cells',
  reads: readsOf,
  partial(rows, { cells, radius, shiftArcsec, starts }) {
    const usable = usableRows(rows, radius);
    const points = pointsAt(usable, usable.places, shiftArcsec);
    for (let i = 0; i < points.rows.length; i++) points.rows[i] += starts[rows.chunk];
    const extents: Extent[] = [];
    function blockOf(places: Uint32Array): Points {
      const some = takePoints(points, places);
      extents.push(extentOf(some));
      return some;
    }
    const blocks = deal(bucketsOf(points, cells), 2 * cells.planes.length, blockOf, cells.maxRows);
    return blocks.map((block, i) => ({ ...block, ...extents[i] }));
  },
});

export interface Dealt {
  parts: Part[];
  /** All of the table's rows, also those that cannot match. */
  rows: number;
  discard(): Promise<void>;
}

export async function dealTable(job: Job, dealing: Dealing): Promise<Dealt> {
  const starts = await rowStarts(job);
  const extents: Extent[] = [];
  const { shares, discard } = await shuffle(
    job.store,
    job.scan(dealPass, { ...dealing, starts }),
    dealing.cells.maxRows,
    ({ box, reach }, share) =>
      (extents[share] = extentOfAll([{ box, reach }, extents[share] ?? { box, reach }])),
  );
  const parts = shares.map((share, i) => ({ share, ...extents[i] }));
  return { parts, rows: starts[starts.length - 1], discard };
}

/** The parts that one task searches from: those of one cell, up to `maxRows`. */
export function byTask(parts: readonly Part[], maxRows: number): Part[][] {
  return [...group(parts, ({ share }) => share.bucket >> 1).values()].flatMap((ofCell) => {
    const tasks: Part[][] = [];
    let rows = Infinity;
    for (const part of ofCell) {
      if ((rows += part.share.rows) > maxRows) {
        tasks.push([]);
        rows = part.share.rows;
      }
      tasks[tasks.length - 1].push(part);
    }
    return tasks;
  });
}

export async function readPoints(store: Store, parts: readonly Part[]): Promise<Points> {
  const blocks: Points[][] = [];
  for (const { share } of parts) blocks.push(await readShare<Points>(store, share));
  return concatPoints(blocks.flat());
}
