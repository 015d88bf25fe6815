import type { ReactElement } from 'react';
import { view as kind } from '../../../engine/views/match';
import { useText } from '../../kit/text';
import { Picture, type PictureProps } from '../shared/Picture';
import { matchMessages } from './messages';

export default function MatchPicture(props: PictureProps): ReactElement {
  const words = useText(matchMessages);
  return <Picture {...props} kind={kind} heightRem={13} hint={() => words.reading} />;
}
