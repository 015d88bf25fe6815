import { ChartColumn } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';
import { chartMessages } from './messages';

export const tool: Tool = {
  id: 'charts',
  place: 'tab',
  order: 10,
  icon: ChartColumn,
  text: chartMessages,
  Panel: lazy(() => import('./ChartsPanel')),
};
