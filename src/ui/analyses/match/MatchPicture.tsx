import type { ReactElement } from 'react';
import { view as kind } from '../../../engine/views/match';
import { useText } from '../../kit/text';
import { useViewSpec } from '../../workspace/state/use-view';
import { Picture, type PictureProps } from '../shared/Picture';
import { matchMessages } from './messages';

const HEIGHTS_REM = { both: 27, separations: 13, offsets: 20 };

export default function MatchPicture(props: PictureProps): ReactElement {
  const words = useText(matchMessages);
  const { show } = useViewSpec(kind, props.view).look;
  const hint = (): string | false => props.isBare === true && show !== 'offsets' && words.reading;
  return <Picture {...props} kind={kind} heightRem={HEIGHTS_REM[show]} hint={hint} />;
}
