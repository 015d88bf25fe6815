import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Translated } from '../kit/text';

/** One way of sharing. A feature adds one by exporting it as `section` from its `share-section.ts`. */
export interface ShareSection {
  id: string;
  /** Lower comes first. Figure, link, page and recipe are 10 to 40. */
  order: number;
  icon: LucideIcon;
  /** The dialog shows `name` on the tab, and `summary` above the panel. */
  text: Translated<{ name: string; summary: string }>;
  /** Keep it `lazy`. A feature's panel is shown only for an open table, so it may use `useDoc`. */
  Panel: ComponentType;
}

export const FEATURE_SECTIONS = Object.values(
  import.meta.glob<ShareSection>('./*/share-section.ts', { eager: true, import: 'section' }),
);
