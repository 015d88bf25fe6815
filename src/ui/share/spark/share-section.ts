import { Server } from 'lucide-react';
import { lazy } from 'react';
import type { ShareSection } from '../sections';
import { sparkWords } from './words';

export const section: ShareSection = {
  id: 'spark',
  order: 50,
  icon: Server,
  text: sparkWords,
  Panel: lazy(() => import('./SparkPanel')),
};
