import type { ReactElement } from 'react';
import { view as kind } from '../../../engine/views/grid';
import { Picture, type PictureProps } from '../shared/Picture';

export default function GridPicture(props: PictureProps): ReactElement {
  return <Picture {...props} kind={kind} heightRem={11} />;
}
