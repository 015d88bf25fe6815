// The entry of the script that every saved page carries. `tooling/viewer.ts` bundles it.
import '../../kit/theme.css';
import '../../kit/kit.css';
import '../../workspace/layout/shell.css';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { messageOf } from '../../../engine/errors';
import { parseJson } from '../../../engine/share/check';
import { PAGE_DATA_ID } from '../../../engine/share/recognise';
import { validateResults } from '../../../engine/share/results';
import { Alert } from '../../kit/Alert';
import { useText } from '../../kit/text';
import { History } from '../../workspace/layout/History';
import { Main } from '../../workspace/layout/Main';
import { SettingsMenu } from '../../workspace/layout/SettingsMenu';
import { DocContext } from '../../workspace/state/doc';
import { type Doc, tableName, useStore } from '../../workspace/state/store';
import { storedDoc } from '../../workspace/state/stored-doc';
import { savedMessages } from './messages';
import './saved.css';

// zod would otherwise try `new Function`, which the page's content policy reports as a violation.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

function Page({ doc }: { doc: Doc }): ReactElement {
  const words = useText(savedMessages);
  return (
    <DocContext value={doc}>
      <div className="app">
        <header className="header saved-header">
          <strong>{doc.sheet.title ?? tableName(doc)}</strong>
          <p className="hint">{words.madeWith}</p>
          <div className="header-actions">
            <History />
            <SettingsMenu />
          </div>
        </header>
        <Main />
      </div>
    </DocContext>
  );
}

async function content(): Promise<ReactElement> {
  const file = document.title;
  try {
    const text = document.getElementById(PAGE_DATA_ID)?.textContent ?? '';
    const doc = await storedDoc(validateResults(parseJson(text, file), file));
    useStore.setState({ docs: [doc], currentId: doc.id });
    return <Page doc={doc} />;
  } catch (error) {
    return <Alert message={messageOf(error)} />;
  }
}

void content().then((page) =>
  createRoot(document.getElementById('root') as HTMLElement).render(page),
);
