import type { ReactElement } from 'react';
import type { z } from 'zod';
import { useText } from '../../kit/text';
import { SaveView } from '../../share/figure/SaveView';
import type { Saving } from '../../workspace/state/save';
import { frameMessages } from './messages';
import { PlaceButtons } from './PlaceButtons';

interface ButtonsProps<Schema extends z.ZodObject, Result> {
  id: string;
  title: string;
  saving?: Saving<Schema, Result>;
}

/** Saves, places and removes a view. */
export function ViewButtons<Schema extends z.ZodObject, Result>({
  id,
  title,
  saving,
}: ButtonsProps<Schema, Result>): ReactElement {
  const words = useText(frameMessages);
  return (
    <>
      <SaveView id={id} label={words.save(title)} saving={saving} />
      <PlaceButtons id={id} title={title} />
    </>
  );
}
