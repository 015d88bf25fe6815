import type { ReactElement } from 'react';
import { skyViewOf } from '../../../engine/recipe/figure-parts';
import type { Sheet } from '../../../engine/recipe/sheet';
import type { Results } from '../../../engine/share/results';
import AskForData from '../AskForData';
import { ShareButton } from '../ShareButton';
import { Header } from '../../workspace/layout/Header';
import { useConstellations } from '../../views/sky/use-constellations';
import { ResultsView } from './ResultsView';
import { useReceived } from './store';

function setRecipe(sheet: Sheet): void {
  useReceived.setState(({ results, waiting }) => ({
    results: results && { ...results, sheet },
    waiting: { ...waiting, sheet },
  }));
}

/** Stored results inside Skysift, where they can be shared again or joined by their data. */
export default function ResultsScreen({ stored }: { stored: Results }): ReactElement {
  const { sheet, table } = stored;
  const constellations = useConstellations(skyViewOf(sheet).overlays.constellations);
  return (
    <>
      <Header>
        <ShareButton
          shared={{ sheet, table, stored, edit: (change) => setRecipe(change(sheet)) }}
        />
      </Header>
      <ResultsView stored={stored} onChange={setRecipe} constellations={constellations}>
        <AskForData />
      </ResultsView>
    </>
  );
}
