import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { Guard } from '../../kit/Alert';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import type { Doc } from '../state/store';
import { NoPosition } from './NoPosition';
import { showTool, useOpenTool } from './open-tool';
import { type Tool, TOOLS } from './tools';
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
  const entries = (place: Tool['place'], close: () => void): ReactElement[] =>
    tools
      .filter((tool) => tool.place === place)
      .map((tool) => <MenuEntry key={tool.id} tool={tool} close={close} />);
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
        <div className="menu">
          {entries('menu', close)}
          <hr />
          <p className="field-label">{words.labs}</p>
          {entries('lab', close)}
        </div>
      )}
    </Popover>
  );
}

const tabsOf = (doc: Doc): Tool[] =>
  TOOLS.filter((tool) => tool.place === 'tab' || tool.suits?.(doc));

/** The panel beside the sky, with its tabs. */
export function SidePanel(): ReactElement {
  const words = useText(shellMessages);
  const open = useOpenTool();
  const tabs = useDoc(useShallow(tabsOf));
  const placed = useDoc((doc) => doc.description.position !== null);
  const history = useDoc((doc) => doc.past);
  return (
    <aside className="side" aria-label={words.panels}>
      <div className="tabs">
        {tabs.map((tool) => (
          <ToolTab
            key={tool.id}
            tool={tool}
            open={tool === open}
            onOpen={() => showTool(tool.id)}
          />
        ))}
        <ToolMenu tools={TOOLS.filter((tool) => !tabs.includes(tool))} open={open} />
      </div>
      <div key={open.id} className="side-body" data-testid={`panel-${open.id}`}>
        <Guard resetOn={history}>
          {open.needsPosition && !placed ? <NoPosition /> : <open.Panel />}
        </Guard>
      </div>
    </aside>
  );
}
