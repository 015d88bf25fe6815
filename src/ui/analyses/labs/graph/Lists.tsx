import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import type { Network } from '../../../../engine/analyses/graph/network';
import { ratioOf } from '../../../../engine/analyses/graph/tables';
import type { Triangles } from '../../../../engine/analyses/graph/triangles';
import { textsOf } from '../../../../engine/table/cell-text';
import { MAX_LISTED, namesOf } from '../../../../engine/views/graph/network';
import { BarList } from '../../../kit/BarList';
import { Select } from '../../../kit/inputs';
import { Figures } from '../../../kit/layout';
import { type SmallColumn, SmallTable } from '../../../kit/SmallTable';
import { formatCount, formatValue, useText } from '../../../kit/text';
import { useLook } from '../../../workspace/state/use-params';
import { graphMessages } from './messages';

const MAX_BARS = 20;
const MEASURES = ['pagerank', 'in', 'out', 'ratio'] as const;
const viewSchema = z.object({ sortBy: z.enum(MEASURES).default('pagerank') });

type Measure = (typeof MEASURES)[number];

function valueOf(network: Network, measure: Measure, node: number): number {
  if (measure === 'ratio') return ratioOf(network, node);
  if (measure === 'pagerank') return network.pageRanks[node];
  return (measure === 'in' ? network.inDegrees : network.outDegrees)[node];
}

/** One pass that keeps the best, since sorting a million nodes would hold up the page. */
function highest(network: Network, measure: Measure): number[] {
  const best: { node: number; value: number }[] = [];
  for (let node = 0; node < network.pageRanks.length; node++) {
    const value = valueOf(network, measure, node) || 0;
    if (best.length === MAX_LISTED && value <= best[MAX_LISTED - 1].value) continue;
    best.splice(best.findLastIndex((one) => one.value >= value) + 1, 0, { node, value });
    best.splice(MAX_LISTED);
  }
  return best.map(({ node }) => node);
}

export function NodeList({ network }: { network: Network }): ReactElement {
  const words = useText(graphMessages);
  const [{ sortBy }, setView] = useLook('graph', viewSchema);
  const nodes = useMemo(() => highest(network, sortBy), [network, sortBy]);
  const names = namesOf(network, nodes);
  const choices = MEASURES.map((value) => ({
    value,
    label: value === 'pagerank' ? 'PageRank' : words[value],
  }));
  const columns = choices.map(({ value: measure, label }): SmallColumn<number> => ({
    title: label,
    numeric: true,
    cell(node) {
      const value = valueOf(network, measure, node);
      return measure === 'in' || measure === 'out' ? formatCount(value) : formatValue(value, 3);
    },
  }));
  return (
    <>
      <Select
        label={words.sortBy}
        value={sortBy}
        choices={choices}
        onChange={(by) => setView({ sortBy: by })}
      />
      <SmallTable
        label={words.nodes}
        rows={nodes}
        maxHeightRem={20}
        columns={[{ title: words.node, cell: (_, index) => names[index] }, ...columns]}
      />
      {network.pageRanks.length > MAX_LISTED && <p className="hint">{words.shown(MAX_LISTED)}</p>}
    </>
  );
}

export function RouteList({ network }: { network: Network }): ReactElement {
  const words = useText(graphMessages);
  const { routes } = network;
  const [from, to] = [routes.from, routes.to].map((ends) =>
    namesOf(network, ends.subarray(0, MAX_BARS)),
  );
  const bars = from.map((name, i) => ({ label: `${name} → ${to[i]}`, value: routes.counts[i] }));
  return (
    <>
      <BarList label={words.routes} bars={bars} />
      {routes.counts.length > MAX_BARS && <p className="hint">{words.shown(MAX_BARS)}</p>}
    </>
  );
}

export function TriangleList({
  triangles: { total, list },
}: {
  triangles: Triangles;
}): ReactElement {
  const words = useText(graphMessages);
  const [a, b, c, ...rest] = list.columns.map(textsOf);
  const columns: SmallColumn<unknown>[] = [
    { title: words.triangle, cell: (_, i) => [a[i], b[i], c[i]].join(' → ') },
    rest.length === 1
      ? {
          title: words.triangles,
          numeric: true,
          cell: (_, i) => formatCount(BigInt(rest[0][i] ?? 0)),
        }
      : {
          title: words.times,
          cell: (_, i) => rest.map((times, k) => <div key={k}>{times[i]}</div>),
        },
  ];
  return (
    <>
      <Figures figures={[{ label: words.triangles, value: formatCount(total) }]} />
      <p className="hint">{words.triangleHint}</p>
      {total > 0 && (
        <SmallTable label={words.triangles} rows={a} columns={columns} maxHeightRem={16} />
      )}
    </>
  );
}
