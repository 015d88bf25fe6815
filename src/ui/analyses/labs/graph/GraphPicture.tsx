import { Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Canvas } from '../../../../engine/figure/scene';
import { view as kind } from '../../../../engine/views/graph';
import { type Core, graphLook } from '../../../../engine/views/graph/network';
import { ringOf } from '../../../../engine/views/graph/ring';
import { textWidth } from '../../../../engine/figure/marks';
import { Empty } from '../../../kit/layout';
import { formatCount, formatValue, useText } from '../../../kit/text';
import { useLook } from '../../../workspace/state/use-params';
import { Picture, type PictureProps } from '../../shared/Picture';
import { toggleTarget } from '../../shared/target';
import './graph.css';
import { graphMessages } from './messages';

function Targets({ id, core, canvas }: { id: string; core: Core; canvas: Canvas }): ReactElement {
  const [look, setLook] = useLook(id, graphLook);
  const { nodes, routes, picked } = ringOf(core, look, canvas);
  return (
    <g transform={`translate(${canvas.width / 2} ${canvas.height / 2})`}>
      {routes.map(({ from, to, count, curve, width }, at) => (
        <polyline key={at} className="graph-route" points={curve.join(' ')} strokeWidth={width}>
          <title>{`${nodes[from].name} → ${nodes[to].name}: ${formatCount(count)}`}</title>
        </polyline>
      ))}
      {nodes.map(({ name, rank, x, y, radius, label }, at) => {
        const about = `${name}, PageRank ${formatValue(rank, 3)}`;
        const width = textWidth(label.text, label.size);
        const pick = (): void => setLook({ node: at === picked ? undefined : name });
        return (
          <g key={at} {...toggleTarget(about, at === picked, pick)} className="target graph-node">
            <title>{about}</title>
            <circle cx={x} cy={y} r={radius + 2} />
            <rect
              x={label.anchor === 'end' ? label.x - width : label.x}
              y={label.y - 0.7 * label.size}
              width={width}
              height={1.4 * label.size}
              stroke="none"
            />
          </g>
        );
      })}
    </g>
  );
}

export default function GraphPicture(props: PictureProps): ReactElement {
  const words = useText(graphMessages);
  return (
    <Picture
      {...props}
      kind={kind}
      heightRem={20}
      instead={(data) =>
        'nodes' in data &&
        data.nodes.length === 0 && <Empty icon={Waypoints}>{words.noEdges}</Empty>
      }
      hint={(data) => 'nodes' in data && words.pick}
    >
      {({ data, canvas }) =>
        'nodes' in data && <Targets id={props.view.id} core={data} canvas={canvas} />
      }
    </Picture>
  );
}
