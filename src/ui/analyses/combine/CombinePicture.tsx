import type { ReactElement } from 'react';
import { view as kind } from '../../../engine/views/combine';
import { Empty } from '../../kit/layout';
import { useText } from '../../kit/text';
import { Picture, type PictureProps } from '../shared/Picture';
import { combinePanelMessages } from './messages';

export default function CombinePicture(props: PictureProps): ReactElement {
  const words = useText(combinePanelMessages);
  return (
    <Picture
      {...props}
      kind={kind}
      heightRem={16}
      instead={({ map }) => map.pixels.length === 0 && <Empty>{words.nothing}</Empty>}
    />
  );
}
