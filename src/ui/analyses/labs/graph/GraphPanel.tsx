import type { ReactElement } from 'react';
import type { z } from 'zod';
import { analysis, type Graph } from '../../../../engine/analyses/graph';
import { graphJob } from '../../../../engine/views/graph/network';
import { isComparable } from '../../group/defaults';
import { Working } from '../../../kit/Alert';
import { ColumnSelect } from '../../../kit/ColumnSelect';
import { NumberField, Segmented } from '../../../kit/inputs';
import { Figures, More, Section } from '../../../kit/layout';
import { Outcome } from '../../../kit/Outcome';
import { SaveMenu } from '../../../kit/SaveMenu';
import { formatCount, useText } from '../../../kit/text';
import { useDoc } from '../../../workspace/state/doc';
import { useAnalysis } from '../../../workspace/state/use-analysis';
import { useParams } from '../../../workspace/state/use-params';
import { likelyEdges } from './columns';
import { NodeList, RouteList, TriangleList } from './Lists';
import { graphMessages } from './messages';

type Params = z.input<typeof analysis.params>;

interface FormProps {
  params: Params | null;
  set(change: Partial<Params>): void;
}

const LISTS = ['nodes', 'routes', 'triangles'] as const;

function Ends({ params, set }: FormProps): ReactElement {
  const words = useText(graphMessages);
  return (
    <div className="fields">
      <ColumnSelect
        label={words.from}
        accept={isComparable}
        value={params?.from}
        onChange={(from) => set({ from, consecutive: params?.to === undefined })}
      />
      {params && (
        <ColumnSelect
          label={words.to}
          accept={isComparable}
          value={params.to}
          noneLabel={words.nextRow}
          onChange={(to) => set({ to, consecutive: undefined })}
          onClear={() => set({ to: undefined, consecutive: true })}
        />
      )}
    </div>
  );
}

function ListChoice({ params, set }: FormProps & { params: Params }): ReactElement {
  const words = useText(graphMessages);
  return (
    <>
      <Segmented
        label={words.list}
        value={params.triangles ? 'triangles' : params.routes ? 'routes' : 'nodes'}
        choices={LISTS.map((value) => ({ value, label: words[value] }))}
        onChange={(list) =>
          set({ routes: list === 'routes', triangles: list === 'triangles', time: undefined })
        }
      />
      {params.triangles && (
        <ColumnSelect
          label={words.time}
          accept={isComparable}
          value={params.time}
          noneLabel={words.anyOrder}
          onChange={(time) => set({ time })}
          onClear={() => set({ time: undefined })}
        />
      )}
    </>
  );
}

function Listed({ graph, params }: { graph: Graph; params: Params }): ReactElement {
  const { network, triangles } = graph;
  if (params.triangles) return triangles ? <TriangleList triangles={triangles} /> : <Working />;
  return params.routes ? <RouteList network={network} /> : <NodeList network={network} />;
}

export default function GraphPanel(): ReactElement {
  const words = useText(graphMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const [params, set] = useParams('graph', analysis, likelyEdges(fields));
  const { iterations = analysis.params.shape.iterations.parse(undefined) } = params ?? {};
  const state = useAnalysis(analysis, params && graphJob(params));
  const network = state.result?.network;
  const figures = network && [
    { label: words.nodes, value: formatCount(network.pageRanks.length) },
    { label: words.routes, value: formatCount(network.routes.counts.length) },
    { label: words.edges, value: formatCount(network.edges) },
  ];
  return (
    <Section
      title={words.title}
      actions={params && <SaveMenu analysis={analysis} params={params} />}
    >
      <Ends params={params} set={set} />
      {figures && <Figures figures={figures} />}
      {params && (
        <>
          <ListChoice params={params} set={set} />
          <Outcome state={state}>{(graph) => <Listed graph={graph} params={params} />}</Outcome>
          <More>
            <NumberField
              label={words.iterations}
              integer
              min={0}
              max={10_000}
              value={iterations}
              onChange={(rounds) => set({ iterations: rounds })}
            />
          </More>
        </>
      )}
    </Section>
  );
}
