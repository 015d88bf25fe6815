import { ChartColumn } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';
import { chartWords } from './words';

export const tool: Tool = {
  id: 'charts',
  place: 'tab',
  order: 10,
  icon: ChartColumn,
  text: chartWords,
  Panel: lazy(() => import('./ChartsPanel')),
};
