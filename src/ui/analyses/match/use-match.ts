import { useEffect } from 'react';
import { analysis } from '../../../engine/analyses/match';
import { viewIn, withView } from '../../../engine/recipe/sheet';
import type { MatchParams } from '../../../engine/views/match/summary';
import type { Subject } from '../../../workers/prepare';
import { editSheet, useDoc } from '../../workspace/state/doc';
import type { Doc } from '../../workspace/state/store';
import { useParams } from '../../workspace/state/use-params';
import { useSecondTable } from '../shared/second-table';

export const MATCH_ID = 'match';

export interface Match {
  params: MatchParams;
  setParams(change: MatchParams): void;
  /** The second table, which may be the first. */
  doc: Doc;
  /** That table as the analysis takes it, unless it is the first. */
  other?: Subject;
}

function markSelf(isSelf: boolean): void {
  void editSheet(
    (sheet) => {
      const view = viewIn(sheet, MATCH_ID);
      if (!view) return sheet;
      const { self: _, once: __, ...params } = view.params;
      const alone = { params: { ...view.params, self: true }, with: sheet.id };
      return withView(sheet, { ...view, ...(isSelf ? alone : { params }) });
    },
    { gesture: 'quiet' },
  );
}

/** The panel's crossmatch, once it has a second table. To choose the table itself is to set `self`. */
export function useMatch(): Match | undefined {
  const ownId = useDoc((own) => own.id);
  const { doc, other: copy, subject } = useSecondTable(MATCH_ID);
  const [params, setParams] = useParams(MATCH_ID, analysis, doc ? {} : null);
  const isMarked = params?.self === true;
  const isSelf = copy ? doc?.id === ownId : isMarked;
  const isSettled = isMarked === isSelf && (copy !== undefined || !isSelf);
  useEffect(() => {
    if (!isSettled) markSelf(isSelf);
  }, [isSettled, isSelf]);
  if (!doc || !params || !isSettled) return undefined;
  return { params, setParams, doc, other: isSelf ? undefined : subject };
}
