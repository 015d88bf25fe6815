import { ChevronDown, PanelRightClose, PanelRightOpen } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { useShallow } from 'zustand/shallow';
import { z } from 'zod';
import { Button } from '../../kit/Button';
import { Guard } from '../../kit/Alert';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { editLayout, useDoc } from '../state/doc';
import type { Doc } from '../state/store';
import { useLook } from '../state/use-params';
import { NoPosition } from './NoPosition';
import { showTool, useOpenTool } from './open-tool';
import { MENU_SECTIONS, type Tool, toolsOf } from './tools';
import { ToolTab } from './ToolTab';
import { shellMessages } from './messages';

function MenuEntry({
  tool: { id, icon: Icon, text },
  close,
}: {
  tool: Tool;
  close(): void;
}): ReactElement {
  const { name, summary } = useText(text);
  return (
    <button
      type="button"
      className="tool-entry"
      data-testid={`tool-${id}`}
      onClick={() => (close(), showTool(id))}
    >
      <Icon aria-hidden />
      <strong>{name}</strong>
      <span>{summary}</span>
    </button>
  );
}

function ToolMenu({ tools, open }: { tools: Tool[]; open: Tool }): ReactElement {
  const words = useText(shellMessages);
  const { name } = useText(open.text);
  const holdsOpen = tools.includes(open);
  const title = (
    <>
      <span>{holdsOpen ? name : words.analyse}</span>
      <ChevronDown aria-hidden />
    </>
  );
  const sections = MENU_SECTIONS.filter((section) => tools.some(({ place }) => place === section));
  return (
    <Popover
      button={{
        look: 'quiet',
        className: 'tab',
        'aria-current': holdsOpen,
        children: title,
        'data-testid': 'more-tools',
      }}
    >
      {(close) => (
        <div className="tool-menu">
          {sections.map((section) => (
            <div key={section} role="group" aria-label={words.sections[section]} className="menu">
              <p className="field-label">{words.sections[section]}</p>
              {tools
                .filter(({ place }) => place === section)
                .map((tool) => (
                  <MenuEntry key={tool.id} tool={tool} close={close} />
                ))}
            </div>
          ))}
        </div>
      )}
    </Popover>
  );
}

const tabsOf = (doc: Doc): Tool[] =>
  toolsOf(doc).filter((tool) => tool.place === 'tab' || tool.suits?.(doc));

const sideLook = z.object({ open: z.boolean().default(true) });

/** The panel beside the views, with its tabs. */
export function SidePanel(): ReactElement {
  const words = useText(shellMessages);
  const open = useOpenTool();
  const tabs = useDoc(useShallow(tabsOf));
  const rest = useDoc(toolsOf).filter((tool) => !tabs.includes(tool) && tool.place !== 'drawer');
  const placed = useDoc((doc) => doc.description.position !== null);
  const history = useDoc((doc) => doc.past);
  const [side, setSide] = useLook('side', sideLook);
  // The sky draws for the panel that the recipe names, so one that opens by itself is written there.
  const isUnnamed = useDoc(
    ({ sheet }) => sheet.layout.panel === undefined && sheet.views.some(({ id }) => id === open.id),
  );
  useEffect(() => {
    if (isUnnamed) editLayout({ panel: open.id }, { gesture: 'quiet' });
  }, [isUnnamed, open.id]);
  return (
    <aside className="side" aria-label={words.panels} data-open={side.open}>
      <div className="tabs">
        {side.open &&
          tabs.map((tool) => (
            <ToolTab
              key={tool.id}
              tool={tool}
              open={tool === open}
              onOpen={() => showTool(tool.id)}
            />
          ))}
        {side.open && rest.length > 0 && <ToolMenu tools={rest} open={open} />}
        <Button
          className="side-toggle"
          icon={side.open ? PanelRightClose : PanelRightOpen}
          label={side.open ? words.hideSide : words.showSide}
          onClick={() => setSide({ open: !side.open }, { gesture: 'quiet' })}
        />
      </div>
      {side.open && (
        <div key={open.id} className="side-body" data-testid={`panel-${open.id}`}>
          <Guard resetOn={history}>
            {open.needsPosition && !placed ? <NoPosition /> : <open.Panel />}
          </Guard>
        </div>
      )}
    </aside>
  );
}
