import { lazy, type ReactElement, useState } from 'react';
import { Guard } from '../../kit/Alert';
// Loaded with the workspace, so that the first file need not wait for it.
import '../../share/receive';
import { ShareButton } from '../../share/ShareButton';
import { currentDoc, DocContext } from '../state/doc';
import { Header } from './Header';
import { History } from './History';
import { Main } from './Main';

const AskForData = lazy(() => import('../../share/AskForData'));

/** Everything about the current table, or about results that came without theirs. */
export function Workspace(): ReactElement {
  const [doc] = useState(currentDoc);
  return (
    <DocContext value={doc}>
      <Header>
        <History />
        <ShareButton />
      </Header>
      {doc.stored && (
        <Guard>
          <AskForData />
        </Guard>
      )}
      <Main />
    </DocContext>
  );
}
