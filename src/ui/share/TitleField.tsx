import type { ReactElement } from 'react';
import { TextField } from '../kit/inputs';
import { useText } from '../kit/text';
import { useShared } from './shared';
import { figureMessages } from './messages';

export function TitleField(): ReactElement {
  const words = useText(figureMessages);
  const { sheet, table, edit } = useShared();
  return (
    <TextField
      label={words.title}
      value={sheet.title ?? table}
      onChange={(title) => edit((now) => ({ ...now, title: title.trim() || undefined }))}
    />
  );
}
