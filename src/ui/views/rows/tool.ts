import { Table2 } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';
import { rowMessages } from './messages';

export const tool: Tool = {
  id: 'rows',
  place: 'drawer',
  order: 10,
  icon: Table2,
  text: rowMessages,
  Panel: lazy(() => import('./RowsPanel')),
};
