import type { ReactElement } from 'react';
import { Guard } from '../../kit/Alert';
import { Dialog } from '../../kit/Dialog';
import { FigurePanel } from './FigurePanel';

export default function FigureDialog({
  id,
  ...dialog
}: {
  id: string;
  title: string;
  onClose(): void;
}): ReactElement {
  return (
    <Dialog {...dialog}>
      <Guard>
        <FigurePanel id={id} />
      </Guard>
    </Dialog>
  );
}
