/** How the panel of an analysis shows the view that has its id. */
import type { ComponentType, ReactElement } from 'react';
import type { z } from 'zod';
import { tiledViews } from '../../../engine/recipe/layout';
import type { View } from '../../../engine/recipe/recipe';
import { viewIn } from '../../../engine/recipe/sheet';
import { SaveView } from '../../share/figure/SaveView';
import { PlaceButtons } from '../../views/frame/PlaceButtons';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { useDoc } from '../../workspace/state/doc';
import type { Saving } from '../../workspace/state/save';
import type { PictureProps } from './Picture';

export function useView(id: string): View | undefined {
  return useDoc(({ sheet }) => viewIn(sheet, id));
}

/** Undefined while the view is among the tiles, where it has its own frame. */
function useSmallView(id: string): View | undefined {
  return useDoc(({ sheet }) =>
    tiledViews(sheet.layout).includes(id) ? undefined : viewIn(sheet, id),
  );
}

export function PanelPicture({
  id,
  as: Component,
}: {
  id: string;
  as: ComponentType<PictureProps>;
}): ReactElement | undefined {
  const view = useSmallView(id);
  return view && <Component view={view} isBare />;
}

interface ButtonsProps<Schema extends z.ZodObject, Result> {
  id: string;
  title: string;
  saving: Saving<Schema, Result>;
  /** Of the Save button, if it has more to say than that. */
  label?: string;
}

/** Saves the analysis's figure or its output, and makes its picture large. */
export function PanelButtons<Schema extends z.ZodObject, Result>(
  props: ButtonsProps<Schema, Result>,
): ReactElement {
  const { save } = useText(common);
  const { id, title, saving, label = save } = props;
  return (
    <>
      <SaveView id={id} label={label} saving={saving} />
      {useSmallView(id) && <PlaceButtons id={id} title={title} />}
    </>
  );
}
