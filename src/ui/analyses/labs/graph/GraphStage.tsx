import { max, scaleLinear } from 'd3';
import { Waypoints } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { Network } from '../../../../engine/analyses/graph/network';
import { rowRange } from '../../../../engine/table/reshape';
import { Empty } from '../../../kit/layout';
import { formatCount, formatValue, useText } from '../../../kit/text';
import { useSize } from '../../../kit/use-size';
import './graph.css';
import { arrowOf, ringOf, type RingNode, routesAmong } from './ring';
import { namesOf, useShown } from './shown';
import { graphMessages } from './messages';

const ROUTES_PER_NODE = 3;
const LETTER_REM = 0.5;

interface NodeProps extends RingNode {
  label: string;
  about: string;
  picked: boolean;
  onPick(): void;
}

function Node({ x, y, radius, angleRad, label, about, picked, onPick }: NodeProps): ReactElement {
  const side = angleRad > Math.PI ? -1 : 1;
  return (
    <g
      className="graph-node"
      transform={`translate(${x},${y}) rotate(${(angleRad * 180) / Math.PI - 90 * side})`}
      role="button"
      tabIndex={0}
      aria-pressed={picked}
      aria-label={about}
      onClick={onPick}
      onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && onPick()}
    >
      <title>{about}</title>
      <circle r={radius} />
      <text x={side * (radius + 5)} dy="0.35em" textAnchor={side > 0 ? 'start' : 'end'}>
        {label}
      </text>
    </g>
  );
}

function Drawing({ network }: { network: Network }): ReactElement {
  const words = useText(graphMessages);
  const [ref, { width, height, remPx }] = useSize();
  const [pickedName, pick] = useState<string>();
  const sizeRem = Math.min(width, height) / remPx;
  const [most, letters] = sizeRem < 28 ? [16, 8] : [24, 14];
  const ranks = network.pageRanks.subarray(0, most);
  const names = namesOf(network, rowRange(0, ranks.length));
  const labels = names.map((name) =>
    name.length > letters ? `${[...name].slice(0, letters - 1).join('')}…` : name,
  );
  const marginRem =
    0.5 + 0.05 * sizeRem + LETTER_REM * Math.max(3, max(labels, ({ length }) => length) ?? 0);
  const nodes = ringOf(ranks, Math.max(2, sizeRem / 2 - marginRem) * remPx);
  const among = useMemo(() => routesAmong(network, most), [network, most]);
  const picked = names.findIndex((name) => name === pickedName);
  const busiest = among.slice(0, ROUTES_PER_NODE * most);
  const routes =
    picked < 0 ? busiest : among.filter(({ from, to }) => from === picked || to === picked);
  const widthOf = scaleLinear([0, among.at(0)?.count ?? 1], [0.3, (sizeRem * remPx) / 110]);
  const caption = words.picture(nodes.length, busiest.length);
  return (
    <figure className="graph-stage">
      <div ref={ref} className="graph-drawing">
        <svg
          viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
          role="group"
          aria-label={caption}
        >
          {routes.toReversed().map(({ from, to, count }) => {
            const { curve, head } = arrowOf(nodes[from], nodes[to], widthOf(count));
            return (
              <g key={`${from} ${to}`} className="graph-route" data-leaves={from === picked}>
                <title>{`${names[from]} → ${names[to]}: ${formatCount(count)}`}</title>
                <path d={curve} fill="none" stroke="currentColor" strokeWidth={widthOf(count)} />
                <path d={head} fill="currentColor" />
              </g>
            );
          })}
          {nodes.map((node, i) => (
            <Node
              key={i}
              {...node}
              label={labels[i]}
              about={`${names[i]}, PageRank ${formatValue(ranks[i], 3)}`}
              picked={i === picked}
              onPick={() => pick(i === picked ? undefined : names[i])}
            />
          ))}
        </svg>
      </div>
      <figcaption className="hint">
        {caption}. {words.key}
      </figcaption>
    </figure>
  );
}

export default function GraphStage(): ReactElement {
  const words = useText(graphMessages);
  const { network, chosen } = useShown();
  if (network?.edges) return <Drawing network={network} />;
  return <Empty icon={Waypoints}>{chosen ? network && words.noEdges : words.choose}</Empty>;
}
