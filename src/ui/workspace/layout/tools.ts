import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Translated } from '../../kit/text';
import { storedTools } from '../../share/saved/stored-tools';
import type { Doc } from '../state/store';

/** The parts of the Analyse menu, in order. */
export const MENU_SECTIONS = ['sky', 'tables', 'maps', 'summaries', 'files', 'labs'] as const;

/** What a feature's `tool.ts` exports as `tool`. Keep that file light, with its parts `lazy`. */
export interface Tool {
  /** Stored in recipes as the open panel. */
  id: string;
  /** `tab`: always a tab beside the views. `drawer`: a tab under them. Or a part of the Analyse menu. */
  place: 'tab' | 'drawer' | (typeof MENU_SECTIONS)[number];
  /** Lower comes first. */
  order: number;
  icon: LucideIcon;
  text: Translated<{ name: string; summary: string }>;
  /** Without a position, the panel is replaced by a note that says how to choose one. */
  needsPosition?: boolean;
  /** True when the table is plainly one for this tool. It then gets a tab, and opens first. */
  suits?(doc: Doc): boolean;
  Panel: ComponentType;
  /** Shown in place of the sky while the tool is open. */
  Stage?: ComponentType;
}

const TOOLS = Object.values(
  import.meta.glob<Tool>('../../**/tool.ts', { eager: true, import: 'tool' }),
).sort((a, b) => a.order - b.order);

/** Every tool, or for results that came without their rows a panel for each of them. */
export function toolsOf({ stored, sheet }: Doc): Tool[] {
  return stored ? storedTools(stored, sheet.layout, TOOLS) : TOOLS;
}
