import { CalendarClock, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { shortYear } from '../../../engine/table/motion';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { choosePosition, useDoc, useHasRows } from '../state/doc';
import { epochMessages } from './epoch-messages';

/** Says beside the filters that the positions are moved to another epoch. */
export function EpochChip(): ReactElement | null {
  const words = useText(epochMessages);
  const [chosen, hasRows] = [useDoc((doc) => doc.sheet.position), useHasRows()];
  if (chosen?.toEpoch === undefined) return null;
  return (
    <div className="chip" data-testid="epoch">
      <span className="chip-fixed">
        <CalendarClock aria-hidden />
        <span>{words.at(String(shortYear(chosen.toEpoch)))}</span>
      </span>
      {hasRows && (
        <Button
          icon={X}
          label={words.remove}
          onClick={() => choosePosition({ ...chosen, toEpoch: undefined })}
        />
      )}
    </div>
  );
}
