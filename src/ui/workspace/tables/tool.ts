import { FileSearch } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../layout/tools';
import { dataMessages } from './messages';

export const tool: Tool = {
  id: 'data',
  place: 'tab',
  order: 99,
  icon: FileSearch,
  text: dataMessages,
  Panel: lazy(() => import('./DataPanel')),
};
