import type { ReactElement } from 'react';
import { view as kind } from '../../../engine/views/tomography';
import { placedShells } from '../../../engine/views/tomography/shells';
import { Picture, type PictureProps } from '../shared/Picture';

export default function ShellsPicture(props: PictureProps): ReactElement {
  return (
    <Picture {...props} kind={kind} heightRem={18}>
      {({ data, look, canvas, current }) =>
        placedShells(data, look, canvas).map(({ box, caption }, at) => (
          <rect
            key={at}
            {...box}
            fill="transparent"
            role="img"
            data-testid="shell-map"
            data-state={current ? 'ready' : 'loading'}
          >
            <title>{caption.join(', ')}</title>
          </rect>
        ))
      }
    </Picture>
  );
}
