import { FileSearch } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../layout/tools';
import { dataWords } from './words';

export const tool: Tool = {
  id: 'data',
  place: 'tab',
  order: 99,
  icon: FileSearch,
  text: dataWords,
  Panel: lazy(() => import('./DataPanel')),
};
