import { Earth } from 'lucide-react';
import { lazy } from 'react';
import { isPlanetTable } from '../../../engine/analyses/esi/columns';
import type { Tool } from '../../workspace/layout/tools';
import { esiMessages } from './messages';

export const tool: Tool = {
  id: 'esi',
  place: 'summaries',
  order: 15,
  icon: Earth,
  text: esiMessages,
  suits: ({ description }) => isPlanetTable(description.fields),
  Panel: lazy(() => import('./EsiPanel')),
};
