import { ChevronDown, ChevronUp, Maximize2, Minimize2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { z } from 'zod';
import { tiledViews } from '../../../engine/recipe/layout';
import { Guard } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { defineText, useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import { useLook } from '../state/use-params';
import { toolsOf } from './tools';
import { ToolTab } from './ToolTab';
import { shellMessages } from './messages';

const drawerView = z.object({
  tool: z.string().optional(),
  open: z.boolean().default(true),
  tall: z.boolean().default(false),
});

const sizeWords = defineText({
  en: { enlarge: 'Enlarge this panel', shrink: 'Shrink this panel' },
  es: { enlarge: 'Ampliar este panel', shrink: 'Reducir este panel' },
  fr: { enlarge: 'Agrandir ce panneau', shrink: 'Réduire ce panneau' },
});

/** The wide panels under the views. */
export function Drawer(): ReactElement | null {
  const [words, { enlarge, shrink }] = [useText(shellMessages), useText(sizeWords)];
  const [view, setView] = useLook('drawer', drawerView);
  const history = useDoc((doc) => doc.past);
  const layout = useDoc(({ sheet }) => sheet.layout);
  const tools = useDoc(toolsOf).filter(
    ({ id, place }) => place === 'drawer' && !tiledViews(layout).includes(id),
  );
  const shown = tools.find(({ id }) => id === view.tool) ?? tools.at(0);
  if (!shown) return null;
  return (
    <section
      className="drawer"
      data-open={view.open}
      data-tool={shown.id}
      data-tall={view.tall}
      aria-label={words.details}
    >
      <div className="tabs">
        {tools.map((tool) => (
          <ToolTab
            key={tool.id}
            tool={tool}
            open={view.open && tool === shown}
            onOpen={() => setView({ tool: tool.id, open: true }, { gesture: 'quiet' })}
          />
        ))}
        <span className="drawer-gap" />
        {view.open && (
          <Button
            className="drawer-size"
            icon={view.tall ? Minimize2 : Maximize2}
            label={view.tall ? shrink : enlarge}
            onClick={() => setView({ tall: !view.tall }, { gesture: 'quiet' })}
          />
        )}
        <Button
          icon={view.open ? ChevronDown : ChevronUp}
          label={view.open ? words.collapse : words.expand}
          onClick={() => setView({ open: !view.open }, { gesture: 'quiet' })}
        />
      </div>
      {view.open && (
        <div key={shown.id} className="drawer-body" data-testid={`panel-${shown.id}`}>
          <Guard resetOn={history}>
            <shown.Panel />
          </Guard>
        </div>
      )}
    </section>
  );
}
