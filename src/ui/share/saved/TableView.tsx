import type { ReactElement } from 'react';
import type { OpenView } from '../../../engine/share/open-views';
import { Alert } from '../../kit/Alert';
import { useText } from '../../kit/text';
import { ViewFrame } from '../../views/frame/ViewFrame';
import { resultName, savedMessages } from './messages';
import { StoredRows } from './StoredRows';

/** A stored result that has no picture. */
export default function TableView({ spec, table, isUndrawn }: OpenView): ReactElement {
  const words = useText(savedMessages);
  const title = resultName(spec, words);
  return (
    <ViewFrame id={spec.id} title={title} current>
      {!table && <Alert message={words.damaged(title)} />}
      {table && isUndrawn && <p className="hint">{words.undrawn}</p>}
      {table && <StoredRows label={`${title} · ${words.asTable}`} table={table} />}
    </ViewFrame>
  );
}
