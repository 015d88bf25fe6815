import type { ReactElement } from 'react';
import { view as kind } from '../../../engine/views/scatter';
import type { PlotData, PlotView } from '../../../engine/views/scatter/data';
import { useText } from '../../kit/text';
import { useSettings } from '../../workspace/state/settings';
import { chartMessages } from '../charts/messages';

interface NotesProps {
  view: PlotView;
  data: PlotData;
  onShowAll?(): void;
}

/** Says what a plot leaves out, in the words of a figure's caption. */
export function Notes({ view, data, onShowAll }: NotesProps): ReactElement {
  const words = useText(chartMessages);
  const language = useSettings((settings) => settings.language);
  return (
    <p className="chart-note plot-note">
      {kind.remarks?.(data, view, language).join(' ')}{' '}
      {data.leftOut.outside > 0 && onShowAll && (
        <button type="button" onClick={onShowAll}>
          {words.wholeRange}
        </button>
      )}
    </p>
  );
}
