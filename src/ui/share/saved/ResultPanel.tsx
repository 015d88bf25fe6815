import type { ReactElement } from 'react';
import { tiledViews } from '../../../engine/recipe/layout';
import { viewIn } from '../../../engine/recipe/sheet';
import { useText } from '../../kit/text';
import { AnyView } from '../../views/frame/AnyView';
import { useDoc } from '../../workspace/state/doc';
import { storedView } from '../../workspace/state/store';
import { resultName, savedMessages } from './messages';
import { withNumericExtremes } from './statistics';
import { StoredRows } from './StoredRows';

/** A stored analysis: its picture, unless that is in the middle of the screen, and its table. */
export default function ResultPanel({
  id,
  hasStage,
  isStage,
}: {
  id: string;
  /** Its picture takes the place of the sky, where this component is mounted again as `isStage`. */
  hasStage?: boolean;
  isStage?: boolean;
}): ReactElement | undefined {
  const words = useText(savedMessages);
  const [view, stored] = [
    useDoc(({ sheet }) => viewIn(sheet, id)),
    useDoc((doc) => storedView(doc, id)),
  ];
  const isLarge = useDoc(({ sheet }) => hasStage || tiledViews(sheet.layout).includes(id));
  if (!view || !stored) return undefined;
  if (isStage) return <AnyView view={view} />;
  const { spec, table, data, isUndrawn } = stored;
  const isTableOnly = data === undefined && !isUndrawn;
  return (
    <>
      {!isLarge && !isTableOnly && <AnyView view={view} />}
      {table && (isLarge || !isUndrawn) && (
        <StoredRows
          label={`${resultName(spec, words)} · ${words.asTable}`}
          table={spec.kind === 'stats' ? withNumericExtremes(table) : table}
        />
      )}
      {!table && isLarge && <p className="hint">{words.pictureOnly}</p>}
      {spec.kind === 'esi' && (
        <p className="hint">
          {words.esiRules[spec.params.solutions === 'default' ? 'default' : 'mean']}
        </p>
      )}
    </>
  );
}
