import type { Batch } from '../../table/batch';
import { type Column, floatColumn, typeOf } from '../../table/column';
import { rowRange, take, unpack } from '../../table/reshape';
import { countColumn } from '../group/reducers';
import type { Network } from './network';

function named(columns: Record<string, Column>): Batch {
  return {
    fields: Object.entries(columns).map(([name, column]) => ({ name, type: typeOf(column) })),
    columns: Object.values(columns),
    rows: Object.values(columns)[0].length,
  };
}

/** Edges in for each edge out; NaN for a node that has none out. */
export function ratioOf({ inDegrees, outDegrees }: Network, node: number): number {
  return outDegrees[node] > 0 ? inDegrees[node] / outDegrees[node] : NaN;
}

export function nodeTable(network: Network, top: number, withRatio: boolean): Batch {
  const ranks = network.pageRanks.slice(0, top);
  const ratios = ranks.map((_, node) => ratioOf(network, node));
  return named({
    node: take(unpack(network.names), rowRange(0, ranks.length)),
    in: countColumn(network.inDegrees.subarray(0, top)),
    out: countColumn(network.outDegrees.subarray(0, top)),
    pagerank: floatColumn(ranks),
    ...(withRatio && {
      ratio: floatColumn(
        ratios,
        Uint8Array.from(ratios, (ratio) => Number(ratio >= 0)),
      ),
    }),
  });
}

export function routeTable({ names, routes }: Network, top: number): Batch {
  return named({
    from: take(unpack(names), routes.from.subarray(0, top)),
    to: take(unpack(names), routes.to.subarray(0, top)),
    count: countColumn(routes.counts.subarray(0, top)),
  });
}
