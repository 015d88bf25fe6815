import { z } from 'zod';
import type { analysis } from '../../analyses/graph';
import type { Network } from '../../analyses/graph/network';
import { labelsSchema } from '../../figure/labels';
import { readableTextsOf } from '../../table/cell-text';
import { rowRange, take, unpack } from '../../table/reshape';

type Params = z.input<typeof analysis.params>;

export const MAX_LISTED = 100;
const MAX_NODES = 24;

export const graphLook = labelsSchema.extend({
  /** The name of the node whose routes are drawn. Absent: the busiest routes of all. */
  node: z.string().optional(),
});

export type GraphLook = z.output<typeof graphLook>;

const place = z.int().min(0);

/** The nodes of highest PageRank, and all routes between different ones, the busiest first. */
export const coreSchema = z
  .object({
    nodes: z.array(z.object({ name: z.string(), rank: z.number().min(0) })).max(MAX_NODES),
    routes: z
      .array(z.object({ from: place, to: place, count: z.number().positive() }))
      .max(MAX_NODES ** 2),
    allNodes: z.int().min(0),
  })
  .refine(
    ({ nodes, routes }) =>
      routes.every(({ from, to }) => from !== to && Math.max(from, to) < nodes.length),
    'A route must join two of the nodes',
  );

export type Core = z.output<typeof coreSchema>;

/** The one job that serves the picture and every list, so that the edges are counted once. */
export function graphJob({ from, to, consecutive, iterations, triangles, time }: Params): Params {
  return {
    from,
    to,
    consecutive,
    iterations,
    triangles: Boolean(triangles),
    time,
    top: MAX_LISTED,
  };
}

export function namesOf({ names }: Network, nodes: ArrayLike<number>): string[] {
  return readableTextsOf(take(unpack(names), nodes)) as string[];
}

export function coreOf(network: Network): Core {
  const { pageRanks, routes: all } = network;
  const names = namesOf(network, rowRange(0, Math.min(MAX_NODES, pageRanks.length)));
  const routes: Core['routes'] = [];
  all.counts.forEach((count, at) => {
    const [from, to] = [all.from[at], all.to[at]];
    if (from < MAX_NODES && to < MAX_NODES && from !== to) routes.push({ from, to, count });
  });
  const nodes = names.map((name, at) => ({ name, rank: pageRanks[at] }));
  return { nodes, routes, allNodes: pageRanks.length };
}
