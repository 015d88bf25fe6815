import type { ReactElement } from 'react';
import { view as kind } from '../../../engine/views/partition';
import { Picture, type PictureProps } from '../shared/Picture';

export default function AreasPicture(props: PictureProps): ReactElement {
  return <Picture {...props} kind={kind} heightRem={11} />;
}
