import { z } from 'zod';
import { InputError } from '../errors';
import { defineAnalysis } from '../job/job';
import { definePass } from '../job/pass';
import { countText, type Notice } from '../notice';
import { pack } from '../table/reshape';
import { type Edges, endsOf, findEdges } from './graph/edges';
import { type Network, networkTask } from './graph/network';
import { nodeTable, routeTable } from './graph/tables';
import { findTriangles, type Triangles } from './graph/triangles';
import { reduceGroups } from './group/reduce';
import { type Tallies, tallyRows } from './group/tally';
import { computeOne } from './shared/tasks';

export interface Graph {
  network: Network;
  triangles?: Triangles;
}

const USUAL_LISTED = 1000;
const MOST_LISTED = 100_000;

const routesPass = definePass<Edges, Tallies>({
  id: 'count edges by route',
  reads: ({ from, to }) => ({ values: [from, to] }),
  partial: (rows, edges) => tallyRows(endsOf(rows, edges)),
});

const params = z.strictObject({
  from: z.string().describe('the column or expression that each edge leaves'),
  to: z.string().optional().describe('the one that it goes to'),
  consecutive: z.boolean().default(false).describe('in place of --to, join each row to the next'),
  iterations: z.int().min(0).max(10_000).default(10).describe('the rounds of PageRank'),
  ratio: z.boolean().default(false).describe('add a column with in / out'),
  routes: z.boolean().default(false).describe('list the routes, busiest first, not the nodes'),
  triangles: z.boolean().default(false).describe('count and list the directed triangles'),
  time: z.string().optional().describe('only triangles whose times in this column increase'),
  top: z
    .int()
    .min(1)
    .optional()
    .describe(`list this many rows (all; ${USUAL_LISTED} of triangles)`),
});

function checkChoices({ routes, triangles, time }: z.output<typeof params>): void {
  if (routes && triangles) {
    throw new InputError({
      cause: 'Routes and triangles are two different lists.',
      remedy: 'Ask for one of them.',
    });
  }
  if (time !== undefined && !triangles) {
    throw new InputError({
      cause: 'The time only puts triangles in order.',
      remedy: 'Add --triangles, or leave out --time.',
    });
  }
}

function totalNotice({ total, listed }: Triangles, ordered: boolean): Notice {
  const cut = listed < total ? ` The list is capped, and covers ${countText(listed)} of them.` : '';
  return { message: `Triangles${ordered ? ' in time order' : ''}: ${countText(total)}.${cut}` };
}

export const analysis = defineAnalysis({
  kind: 'graph',
  summary: 'degrees, PageRank, routes and triangles, with each row as an edge',
  params,
  async run(job, given): Promise<Graph> {
    checkChoices(given);
    const { iterations, time, top = USUAL_LISTED } = given;
    const edges = await findEdges(job, given);
    const { columns } = await reduceGroups(job, job.scan(routesPass, edges));
    const network = await computeOne(job, networkTask, { columns: columns.map(pack), iterations });
    if (network.broken > 0) {
      job.notice({
        message: `Edges left out, as an end is missing: ${countText(network.broken)}.`,
      });
    }
    if (!given.triangles) return { network };
    const triangles = await findTriangles(job, network, {
      edges,
      time,
      top: Math.min(top, MOST_LISTED),
    });
    job.notice(totalNotice(triangles, time !== undefined));
    return { network, triangles };
  },
  tabulate: ({ network, triangles }, { routes, ratio, top = Infinity }) =>
    triangles?.list ?? (routes ? routeTable(network, top) : nodeTable(network, top, ratio)),
});
