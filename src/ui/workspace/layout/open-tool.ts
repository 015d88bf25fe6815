import { editSheet, useDoc } from '../state/doc';
import type { Doc } from '../state/store';
import { type Tool, toolsOf } from './tools';

/** Brings a panel into view. That is not a step to undo. */
export function showTool(panel: string): void {
  void editSheet(
    (sheet) => {
      const { side: _, ...panels } = sheet.layout.panels;
      return { ...sheet, layout: { ...sheet.layout, panel, panels, full: undefined } };
    },
    { gesture: 'quiet' },
  );
}

export function openToolOf(doc: Doc): Tool {
  const beside = toolsOf(doc).filter(({ place }) => place !== 'drawer');
  return (
    beside.find(({ id }) => id === doc.sheet.layout.panel) ??
    beside.find((tool) => tool.suits?.(doc)) ??
    (beside.find(({ Stage }) => !Stage) as Tool)
  );
}

/** The tool whose panel is beside the views. */
export function useOpenTool(): Tool {
  return useDoc(openToolOf);
}
