import { Layers } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode, Suspense } from 'react';
import type { SkySpec } from '../../../engine/views/map/look';
import { MAP_ID } from '../../../engine/recipe/layout';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { skyMessages } from './messages';

const DisplayOptions = lazy(() => import('./DisplayOptions'));

/** How a sky looks. `children` are the controls that its toolbar has no room for. */
export function DisplayMenu({
  view,
  children,
}: {
  view: SkySpec;
  children: ReactNode;
}): ReactElement {
  const words = useText(skyMessages);
  const button = {
    icon: Layers,
    className: 'display-button',
    title: words.display,
    children: <span>{words.display}</span>,
    'data-testid': view.id === MAP_ID ? 'display' : `display-${view.id}`,
  };
  return (
    <Popover button={button}>
      {() => (
        <div className="stack display-options">
          {children && <div className="display-map">{children}</div>}
          <Suspense>
            <DisplayOptions view={view} />
          </Suspense>
        </div>
      )}
    </Popover>
  );
}
