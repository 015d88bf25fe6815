import { BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { Empty } from '../../../kit/layout';
import { useText } from '../../../kit/text';
import { useView } from '../../shared/panel-view';
import { ID, useCounting } from './counting';
import { countMessages } from './messages';
import WordsPicture from './WordsPicture';

export default function WordsStage(): ReactElement | undefined {
  const [words, view, [params]] = [useText(countMessages), useView(ID), useCounting()];
  if (!params) return <Empty icon={BookOpen}>{words.noText}</Empty>;
  return view && <WordsPicture view={view} />;
}
