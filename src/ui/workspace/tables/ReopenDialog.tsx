import type { ReactElement } from 'react';
import type { Source } from '../../../engine/bytes';
import { newSheet } from '../../../engine/recipe/sheet';
import { openSources } from '../state/open';
import { ImportDialog } from './ImportDialog';

/** A second try at files that did not open. */
export default function ReopenDialog({
  sources,
  onClose,
}: {
  sources: Source[];
  onClose(): void;
}): ReactElement {
  return (
    <ImportDialog
      sources={sources}
      initial={{}}
      onClose={onClose}
      onApply={(read) => openSources(sources, { sheet: newSheet({ read }) })}
    />
  );
}
