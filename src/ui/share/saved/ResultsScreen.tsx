import type { ReactElement } from 'react';
import type { Recipe } from '../../../engine/recipe/recipe';
import type { Results } from '../../../engine/share/results';
import AskForData from '../AskForData';
import { ShareButton } from '../ShareButton';
import { Header } from '../../workspace/layout/Header';
import { useConstellations } from '../../views/sky/use-constellations';
import { ResultsView } from './ResultsView';
import { useReceived } from './store';

function setRecipe(recipe: Recipe): void {
  useReceived.setState(({ results, waiting }) => ({
    results: results && { ...results, recipe },
    waiting: { ...waiting, recipe },
  }));
}

/** Stored results inside Skysift, where they can be shared again or joined by their data. */
export default function ResultsScreen({ stored }: { stored: Results }): ReactElement {
  const { recipe, table } = stored;
  const constellations = useConstellations(recipe.view.sky.overlays.constellations);
  return (
    <>
      <Header>
        <ShareButton
          shared={{ recipe, table, stored, edit: (change) => setRecipe(change(recipe)) }}
        />
      </Header>
      <ResultsView stored={stored} onChange={setRecipe} constellations={constellations}>
        <AskForData />
      </ResultsView>
    </>
  );
}
