import { MapPin, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { PositionNote as Note } from '../../../engine/position/explain';
import { systemLabel } from '../../../engine/sky/system-names';
import { type Position, positionColumns } from '../../../engine/table/position';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { choosePosition, useDoc } from '../../workspace/state/doc';
import { positionMessages } from './position-messages';

const namesOf = (position: Pick<Position, 'lon' | 'lat' | 'split'>): string =>
  positionColumns(position).join(', ');

/** Says which columns the map shows when the choice was not plain, and offers the others. */
export function PositionNote(): ReactElement | null {
  const [words, shared] = [useText(positionMessages), useText(common)];
  const { position, positionNote: note } = useDoc((doc) => doc.description);
  const [closed, setClosed] = useState<Note>();
  if (!position || !note || JSON.stringify(note) === JSON.stringify(closed)) return null;
  const why = note.reasons.map((reason) => words.why(systemLabel(position))[reason]).join(' ');
  return (
    <div className="questions" data-testid="position-note">
      <div className="message" data-kind={note.others.length > 0 ? 'question' : 'notice'}>
        <MapPin aria-hidden />
        <p role="status">
          {words.shows} <strong>{namesOf(position)}</strong>. {why}
        </p>
        {note.others.map((other, place) => (
          // By place, so that the focus stays on the button that swaps two positions.
          <Button key={place} onClick={() => choosePosition(other)}>
            {other.frame ? words.asJ2000 : words.show(namesOf(other))}
          </Button>
        ))}
      </div>
      <Button icon={X} label={shared.close} onClick={() => setClosed(note)} />
    </div>
  );
}
