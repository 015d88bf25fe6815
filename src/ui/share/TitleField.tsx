import type { ReactElement } from 'react';
import { TextField } from '../kit/inputs';
import { useText } from '../kit/text';
import { editSheet, useDoc } from '../workspace/state/doc';
import { tableName } from '../workspace/state/store';
import { figureMessages } from './messages';

export function TitleField(): ReactElement {
  const words = useText(figureMessages);
  const shown = useDoc((doc) => doc.sheet.title ?? tableName(doc));
  return (
    <TextField
      label={words.title}
      value={shown}
      onChange={(title) => void editSheet((now) => ({ ...now, title: title.trim() || undefined }))}
    />
  );
}
