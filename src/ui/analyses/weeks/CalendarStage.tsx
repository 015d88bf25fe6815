import { CalendarDays } from 'lucide-react';
import type { ReactElement } from 'react';
import { Empty } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { useView } from '../shared/panel-view';
import CalendarPicture from './CalendarPicture';
import { weekMessages } from './messages';
import { useWeeks } from './use-weeks';

export default function CalendarStage(): ReactElement {
  const [words, view, { params, state }] = [useText(weekMessages), useView('weeks'), useWeeks()];
  if (!params) return <Empty icon={CalendarDays}>{words.choose}</Empty>;
  return view ? <CalendarPicture view={view} /> : <Outcome state={state}>{() => null}</Outcome>;
}
