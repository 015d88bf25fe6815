import { Crosshair } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';
import { coneMessages } from './messages';

export const tool: Tool = {
  id: 'cone',
  place: 'sky',
  order: 30,
  icon: Crosshair,
  text: coneMessages,
  needsPosition: true,
  Panel: lazy(() => import('./ConePanel')),
};
