import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { z } from 'zod';
import { withoutView } from '../../../engine/recipe/arrange';
import { withLook } from '../../../engine/recipe/sheet';
import { Button } from '../../kit/Button';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { editSheet } from '../../workspace/state/doc';
import type { Saving } from '../../workspace/state/save';
import { frameMessages } from './messages';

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
  const remove = (): void =>
    void editSheet((sheet) => withLook(withoutView(sheet, id), 'charts', { chosen: true }));
  return (
    <>
      {saving && <SaveMenu {...saving} id={id} label={words.save(title)} />}
      <Button icon={X} label={words.remove(title)} onClick={remove} />
    </>
  );
}
