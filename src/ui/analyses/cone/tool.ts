import { Crosshair } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';
import { coneWords } from './words';

export const tool: Tool = {
  id: 'cone',
  place: 'menu',
  order: 30,
  icon: Crosshair,
  text: coneWords,
  needsPosition: true,
  Panel: lazy(() => import('./ConePanel')),
};
