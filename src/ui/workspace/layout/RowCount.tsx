import { Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { analysis as tableAnalysis } from '../../../engine/analyses/table';
import { isFilter } from '../../../engine/recipe/steps';
import { Button } from '../../kit/Button';
import { formatCount, useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import { useAnalysis } from '../state/use-analysis';
import { useNotices } from '../state/use-notices';
import { showTool } from './open-tool';
import { shellMessages } from './messages';

/** How many rows pass the filters, and how many notices there are to read. */
export function RowCount(): ReactElement {
  const words = useText(shellMessages);
  const table = useDoc((doc) => doc.table);
  const filtered = useDoc((doc) => doc.sheet.steps.some(isFilter));
  const stored = useDoc((doc) => doc.stored?.results.rows);
  const { result: kept = stored, current } = useAnalysis(tableAnalysis, {});
  const notices = useNotices().length;
  const all = filtered ? table.rows : undefined;
  return (
    <div className="row-count">
      <span data-testid="row-count" data-rows={current ? kept : stored}>
        {kept !== undefined &&
          (all === undefined
            ? words.rows(formatCount(kept))
            : words.rowsOf(formatCount(kept), formatCount(all)))}
      </span>
      {notices > 0 && (
        <Button look="quiet" icon={Info} onClick={() => showTool('data')}>
          {words.notices(notices)}
        </Button>
      )}
    </div>
  );
}
