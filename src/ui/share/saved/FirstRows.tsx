import type { ReactElement } from 'react';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { savedMessages } from './messages';
import { StoredRows } from './StoredRows';

/** The rows that the author put in a saved page. */
export default function FirstRows(): ReactElement | undefined {
  const { kinds } = useText(savedMessages);
  const rows = useDoc(({ stored }) => stored?.results.firstRows);
  return rows && <StoredRows label={kinds.table} table={rows} />;
}
