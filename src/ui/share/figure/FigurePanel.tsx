import { Image } from 'lucide-react';
import { type ReactElement, Suspense, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Size } from '../../../engine/figure/scene';
import type { View } from '../../../engine/recipe/recipe';
import { panelTitle, roomIn } from '../../../engine/views/shared/figure';
import { viewsInFigure } from '../../../engine/views/shared/kinds';
import { Working } from '../../kit/Alert';
import { Select } from '../../kit/inputs';
import { Empty } from '../../kit/layout';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { hasPicture } from '../../workspace/state/use-view';
import { useSettings } from '../../workspace/state/settings';
import { useChoices } from './choices';
import './figure.css';
import { FigureForm } from './FigureForm';
import { figureWords } from './messages';
import { WithPanels } from './WithPanels';

/** Makes a figure of one view or of several. It starts with the view of this id, or else with the tiles. */
export function FigurePanel({ id, unlisted }: { id?: string; unlisted?: View }): ReactElement {
  const words = useText(figureWords);
  const language = useSettings((settings) => settings.language);
  const sheet = useDoc((doc) => doc.sheet);
  const size = useChoices((choices) => choices.size);
  const views = useDoc(
    useShallow((doc) =>
      unlisted ? [unlisted] : doc.sheet.views.filter((view) => hasPicture(doc, view)),
    ),
  );
  // A choice is the ids of its views, which hold no spaces.
  const [tiles, all] = [false, true].map((isAll) =>
    viewsInFigure({ ...sheet, views }, isAll)
      .map((view) => view.id)
      .join(' '),
  );
  const [chosen, setChosen] = useState(id ?? sheet.layout.full ?? tiles);
  const exists = (one: string): boolean => views.some((view) => view.id === one);
  const shown = chosen.split(' ').every(exists) ? chosen : tiles;
  if (!shown) return <Empty icon={Image}>{words.none}</Empty>;
  const ids = shown.split(' ');
  const together = [
    { value: tiles, label: words.tiles },
    { value: all, label: words.all },
  ].filter(({ value }, at) => value.includes(' ') && (at === 0 || all !== tiles));
  const roomOf = (one: string): Size | undefined =>
    ids.includes(one) ? roomIn(sheet.layout, ids, size, one) : undefined;
  return (
    <Suspense fallback={<Working />}>
      <WithPanels views={views} roomOf={roomOf}>
        {(gathered) => (
          <FigureForm gathered={gathered.filter(({ panel }) => ids.includes(panel.view.id))}>
            {views.length > 1 && (
              <Select
                label={words.view}
                value={shown}
                choices={[
                  ...together,
                  ...gathered.map(({ panel }) => ({
                    value: panel.view.id,
                    label: panelTitle(panel, language),
                  })),
                ]}
                onChange={setChosen}
              />
            )}
          </FigureForm>
        )}
      </WithPanels>
    </Suspense>
  );
}
