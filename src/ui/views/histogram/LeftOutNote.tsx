import type { ReactElement } from 'react';
import type { HistData } from '../../../engine/views/hist/data';
import { histMessages } from '../../../engine/views/hist/messages';
import { formatCount, useText } from '../../kit/text';
import { editSheet, useHasRows } from '../../workspace/state/doc';
import { useSettings } from '../../workspace/state/settings';
import { FULL_RANGE } from '../charts/axis-choice';
import { chartMessages } from '../charts/messages';
import { withAxis } from './range';

/**
 * Says how many of the selected rows a histogram does not show, and why. A count that the whole has
 * stays in view at 0, so that the charts below do not jump under a moving brush.
 */
export function LeftOutNote({
  id,
  data: { leftOut, origin },
}: {
  id: string;
  data: HistData;
}): ReactElement {
  const { wholeRange } = useText(chartMessages);
  const words = histMessages[useSettings((all) => all.language)];
  const showAll = useHasRows() && (
    <button
      type="button"
      onClick={() => void editSheet((sheet) => withAxis(sheet, id, FULL_RANGE, origin))}
    >
      {wholeRange}
    </button>
  );
  return (
    <p className="chart-note">
      {(['outside', 'missing', 'unweighed'] as const).map(
        (reason) =>
          leftOut !== undefined &&
          leftOut.whole[reason] > 0 && (
            <span key={reason}>
              {words[reason](formatCount(leftOut.shown[reason]))}
              {reason === 'outside' && <> {showAll}</>}
            </span>
          ),
      )}
    </p>
  );
}
