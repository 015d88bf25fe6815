import type { ReactElement } from 'react';
import type { SkyLook, SkySpec } from '../../../engine/views/map/look';
import { pairChoiceOf } from '../../../engine/views/map/pairs';
import { Checkbox } from '../../kit/inputs';
import { defineText, useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';

const messages = defineText({
  en: 'Pairs of the crossmatch',
  es: 'Parejas del cruce',
  fr: 'Paires du croisement',
});

interface PairsProps {
  view: SkySpec;
  onChange(change: Partial<SkyLook>): void;
}

/** Shows or hides the pairs, for a table that has a crossmatch or is the result of one. */
export function PairsOption({ view, onChange }: PairsProps): ReactElement | null {
  const label = useText(messages);
  const isShown = useDoc((doc) => pairChoiceOf(doc.sheet, doc.description.fields, view)?.isShown);
  if (isShown === undefined) return null;
  return <Checkbox label={label} value={isShown} onChange={(pairs) => onChange({ pairs })} />;
}
