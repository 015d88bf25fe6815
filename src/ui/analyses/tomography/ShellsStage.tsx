import { Layers } from 'lucide-react';
import type { ReactElement } from 'react';
import { Empty } from '../../kit/layout';
import { useText } from '../../kit/text';
import { useView } from '../shared/panel-view';
import { tomographyMessages } from './messages';
import ShellsPicture from './ShellsPicture';
import { ID, useSlicing } from './slicing';

/** One small map for each shell, in place of the main sky. */
export default function ShellsStage(): ReactElement | undefined {
  const [words, view, [params]] = [useText(tomographyMessages), useView(ID), useSlicing()];
  if (!params) return <Empty icon={Layers}>{words.choose}</Empty>;
  return view && <ShellsPicture view={view} />;
}
