import { Orbit } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';
import { frameMessages } from './messages';

export const tool: Tool = {
  id: 'frame',
  place: 'sky',
  order: 31,
  icon: Orbit,
  text: frameMessages,
  needsPosition: true,
  Panel: lazy(() => import('./FramePanel')),
};
