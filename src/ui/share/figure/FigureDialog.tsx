import type { ReactElement } from 'react';
import type { View } from '../../../engine/recipe/recipe';
import { Guard } from '../../kit/Alert';
import { Dialog } from '../../kit/Dialog';
import { FigurePanel } from './FigurePanel';

export default function FigureDialog({
  id,
  unlisted,
  ...dialog
}: {
  id: string;
  unlisted?: View;
  title: string;
  onClose(): void;
}): ReactElement {
  return (
    <Dialog {...dialog}>
      <Guard>
        <FigurePanel id={id} unlisted={unlisted} />
      </Guard>
    </Dialog>
  );
}
