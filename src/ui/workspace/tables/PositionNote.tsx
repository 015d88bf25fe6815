import { MapPin, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Alternative, PositionNote as Note } from '../../../engine/position/explain';
import { systemLabel } from '../../../engine/sky/system-names';
import { type Position, positionColumns } from '../../../engine/table/position';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { choosePosition, useDoc } from '../state/doc';
import { positionMessages } from './position-messages';

const namesOf = (position: Pick<Position, 'lon' | 'lat' | 'split'>): string =>
  positionColumns(position).join(', ');

/** Says which columns the map shows when the choice was not plain, or why none, and offers the others. */
export function PositionNote(): ReactElement | null {
  const [words, shared] = [useText(positionMessages), useText(common)];
  const { position, positionNote: note } = useDoc((doc) => doc.description);
  const [closed, setClosed] = useState<Note>();
  if (!note || JSON.stringify(note) === JSON.stringify(closed)) return null;
  const unitName = (unit = ''): string => words.units[unit] ?? unit;
  const frameName = (frame = ''): string => words.frames[frame] ?? frame;
  const why = words.why({
    system: note.unsupported ?? (position ? systemLabel(position) : ''),
    frame: frameName(position?.frame),
    unit: unitName(position?.unit),
  });
  const labelOf = ({ kind, position: other }: Alternative): string =>
    ({
      columns: words.show(namesOf(other)),
      unit: words.readIn(unitName(other.unit)),
      frame: words.fileIs(frameName(other.frame)),
      j2000: words.asJ2000,
    })[kind];
  return (
    <div className="questions" data-testid="position-note">
      <div className="message" data-kind={note.others.length > 0 ? 'question' : 'notice'}>
        <MapPin aria-hidden />
        <p role="status">
          {position ? words.shows : words.showsNot} <strong>{namesOf(note.columns)}</strong>.{' '}
          {note.reasons.map((reason) => why[reason]).join(' ')}
        </p>
        {note.others.length > 0 && (
          <div className="choices">
            {note.others.map((other, place) => (
              // By place, so that the focus stays on the button that swaps two positions.
              <Button key={place} onClick={() => choosePosition(other.position)}>
                {labelOf(other)}
              </Button>
            ))}
          </div>
        )}
      </div>
      <Button icon={X} label={shared.close} onClick={() => setClosed(note)} />
    </div>
  );
}
