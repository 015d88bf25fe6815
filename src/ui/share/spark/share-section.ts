import { Server } from 'lucide-react';
import { lazy } from 'react';
import type { ShareSection } from '../sections';
import { sparkMessages } from './messages';

export const section: ShareSection = {
  id: 'spark',
  order: 50,
  icon: Server,
  text: sparkMessages,
  Panel: lazy(() => import('./SparkPanel')),
};
