import { Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import { Empty } from '../../../kit/layout';
import { useText } from '../../../kit/text';
import { useView } from '../../shared/panel-view';
import GraphPicture from './GraphPicture';
import { graphMessages } from './messages';

export default function GraphStage(): ReactElement {
  const [words, view] = [useText(graphMessages), useView('graph')];
  return view ? <GraphPicture view={view} /> : <Empty icon={Waypoints}>{words.choose}</Empty>;
}
