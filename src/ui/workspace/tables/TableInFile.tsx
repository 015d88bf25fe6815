import type { ReactElement } from 'react';
import { Select } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { attempt, type Doc } from '../state/store';
import { dataMessages } from './messages';
import { reread } from './reread';

/** Chooses among the HDUs, sheets or tables of a file that has several. */
export function TableInFile({ doc }: { doc: Doc }): ReactElement | null {
  const words = useText(dataMessages);
  const { tables, detected } = doc.table.layout;
  if (!tables) return null;
  const read = { ...doc.sheet.read, names: undefined, types: undefined };
  return (
    <Select
      label={words.table}
      value={detected.table ?? tables[0].id}
      choices={tables.map(({ id, label }) => ({ value: id, label }))}
      onChange={(table) => void attempt(() => reread({ ...read, table }, undefined, doc))}
    />
  );
}
