import { editLayout, useDoc } from '../state/doc';
import type { Doc } from '../state/store';
import { type Tool, TOOLS } from './tools';

/** Turning to another panel is not a step to undo. */
export function showTool(panel: string): void {
  editLayout({ panel }, { gesture: 'quiet' });
}

function openToolOf(doc: Doc): Tool {
  const beside = TOOLS.filter(({ place }) => place !== 'drawer');
  return (
    beside.find(({ id }) => id === doc.sheet.layout.panel) ??
    beside.find((tool) => tool.suits?.(doc)) ??
    (beside.find(({ place }) => place === 'tab') as Tool)
  );
}

/** The tool whose panel is beside the sky. */
export function useOpenTool(): Tool {
  return useDoc(openToolOf);
}
