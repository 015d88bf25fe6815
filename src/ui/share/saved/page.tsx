// The entry of the viewer that every saved page carries. `tooling/viewer.ts` bundles it.
import '../../kit/theme.css';
import '../../kit/kit.css';
import '../../workspace/layout/shell.css';
import { type ReactElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { Constellation } from '../../../engine/figure/layers';
import { messageOf } from '../../../engine/errors';
import { parseJson } from '../../../engine/share/check';
import { PAGE_DATA_ID } from '../../../engine/share/recognise';
import { type Results, validateResults } from '../../../engine/share/results';
import { Alert } from '../../kit/Alert';
import { useText } from '../../kit/text';
import { SettingsMenu } from '../../workspace/layout/SettingsMenu';
import { ResultsView } from './ResultsView';
import { savedMessages } from './messages';

/** The build puts the stick figures here, since the page can fetch nothing. */
declare const CONSTELLATIONS: Constellation[];
const constellations = CONSTELLATIONS;

function Page({ given }: { given: Results }): ReactElement {
  const words = useText(savedMessages);
  const [sheet, setRecipe] = useState(given.sheet);
  return (
    <div className="app">
      <ResultsView
        stored={{ ...given, sheet }}
        onChange={setRecipe}
        constellations={constellations}
      >
        <div className="row">
          <p className="hint">{words.madeWith}</p>
          <SettingsMenu />
        </div>
      </ResultsView>
    </div>
  );
}

function content(): ReactElement {
  const file = document.title;
  try {
    const text = document.getElementById(PAGE_DATA_ID)?.textContent ?? '';
    return <Page given={validateResults(parseJson(text, file), file)} />;
  } catch (error) {
    return <Alert message={messageOf(error)} />;
  }
}

createRoot(document.getElementById('root') as HTMLElement).render(content());
