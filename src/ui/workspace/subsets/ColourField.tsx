import { type CSSProperties, type ReactElement, useId, useState } from 'react';
import { CATEGORY_COLOURS } from '../../../engine/figure/palette';
import type { Subset } from '../../../engine/recipe/subsets';
import { useText } from '../../kit/text';
import { changeSubsets } from './change-subsets';
import { withSubsetChanged } from './edits';
import { subsetMessages } from './messages';

/** The usual colours, and the browser's picker for any other. Trying several is one step to undo. */
export function ColourField({ subset }: { subset: Subset }): ReactElement {
  const words = useText(subsetMessages);
  const group = useId();
  const [gesture] = useState({});
  const choose = (colour: string): void =>
    void changeSubsets((sheet) => withSubsetChanged(sheet, subset.name, { colour }), { gesture });
  return (
    <div className="subset-colours" role="group" aria-label={words.colour}>
      {CATEGORY_COLOURS.map((colour, at) => (
        <input
          key={colour}
          type="radio"
          name={group}
          aria-label={words.colours[at]}
          title={words.colours[at]}
          checked={colour === subset.colour}
          style={{ '--tone': colour } as CSSProperties}
          onChange={() => choose(colour)}
        />
      ))}
      <input
        type="color"
        aria-label={words.otherColour}
        title={words.otherColour}
        value={subset.colour}
        onChange={(event) => choose(event.target.value)}
      />
    </div>
  );
}
