import type { ReactElement } from 'react';
import { useText } from '../../kit/text';
import type { Tool } from './tools';

export function ToolTab({
  tool,
  open,
  onOpen,
}: {
  tool: Tool;
  open: boolean;
  onOpen(): void;
}): ReactElement {
  const { name, summary } = useText(tool.text);
  return (
    <button
      type="button"
      className="tab"
      aria-pressed={open}
      title={summary}
      data-testid={`tool-${tool.id}`}
      onClick={onOpen}
    >
      {name}
    </button>
  );
}
