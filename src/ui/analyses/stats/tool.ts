import { Sigma } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';
import { statsWords } from './words';

export const tool: Tool = {
  id: 'stats',
  place: 'drawer',
  order: 20,
  icon: Sigma,
  text: statsWords,
  Panel: lazy(() => import('./StatsPanel')),
};
