import { Sigma } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';
import { statsMessages } from './messages';

export const tool: Tool = {
  id: 'stats',
  place: 'drawer',
  order: 20,
  icon: Sigma,
  text: statsMessages,
  Panel: lazy(() => import('./StatsPanel')),
};
