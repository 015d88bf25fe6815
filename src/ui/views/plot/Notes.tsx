import { Fragment, type ReactElement } from 'react';
import { view as kind } from '../../../engine/views/scatter';
import type { PlotData, PlotView } from '../../../engine/views/scatter/data';
import { plotMessages } from '../../../engine/views/scatter/messages';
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
  const remarks = kind.remarks?.(data, view, language) ?? [];
  const outside = plotMessages[language].outside(data.leftOut.outside.toLocaleString(language));
  return (
    <p className="chart-note plot-note">
      {remarks.map((remark, index) => (
        <Fragment key={index}>
          {remark}{' '}
          {remark === outside && onShowAll && (
            <>
              <button type="button" onClick={onShowAll}>
                {words.wholeRange}
              </button>{' '}
            </>
          )}
        </Fragment>
      ))}
    </p>
  );
}
