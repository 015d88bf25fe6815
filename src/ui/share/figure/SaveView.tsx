import { Download, Image } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import type { z } from 'zod';
import type { View } from '../../../engine/recipe/recipe';
import { viewIn } from '../../../engine/recipe/sheet';
import { Button } from '../../kit/Button';
import { SaveMenu } from '../../kit/SaveMenu';
import { defineText, useText } from '../../kit/text';
import { useDoc, useHasRows } from '../../workspace/state/doc';
import type { Saving } from '../../workspace/state/save';
import { hasPicture } from '../../workspace/state/use-view';

const FigureDialog = lazy(() => import('./FigureDialog'));

const messages = defineText({ en: 'Figure', es: 'Figura', fr: 'Figure' });

interface SaveViewProps<Schema extends z.ZodObject, Result> {
  id: string;
  label: string;
  /** The view, where it is shown without being in the recipe. */
  unlisted?: View;
  /** The view's numbers. Without them the button leads straight to the figure. */
  saving?: Saving<Schema, Result>;
}

/** A view's Save button: its figure first, and then its numbers in any format. */
export function SaveView<Schema extends z.ZodObject, Result>({
  id,
  label,
  unlisted,
  saving,
}: SaveViewProps<Schema, Result>): ReactElement {
  const name = useText(messages);
  const hasRows = useHasRows();
  const hasFigure = useDoc((doc) => hasPicture(doc, unlisted ?? viewIn(doc.sheet, id)));
  const [isOpen, setOpen] = useState(false);
  const entry = (close: () => void): ReactElement => (
    <>
      <Button
        look="quiet"
        icon={Image}
        data-testid={`figure-${id}`}
        onClick={() => (close(), setOpen(true))}
      >
        {name}
        <span className="hint">PNG, SVG, PDF</span>
      </Button>
      <hr />
    </>
  );
  return (
    <>
      {saving && hasRows ? (
        <SaveMenu
          {...saving}
          id={unlisted ? undefined : id}
          label={label}
          above={hasFigure ? entry : undefined}
        />
      ) : (
        hasFigure && (
          <Button
            icon={Download}
            label={label}
            data-testid={`figure-${id}`}
            onClick={() => setOpen(true)}
          />
        )
      )}
      <Suspense>
        {isOpen && (
          <FigureDialog title={name} id={id} unlisted={unlisted} onClose={() => setOpen(false)} />
        )}
      </Suspense>
    </>
  );
}
