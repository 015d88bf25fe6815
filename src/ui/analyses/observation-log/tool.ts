import { Telescope } from 'lucide-react';
import { lazy } from 'react';
import { findObservationLog } from '../../../engine/recipe/observation-log';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'observation-log',
  place: 'summaries',
  order: 39,
  icon: Telescope,
  text: {
    en: { name: 'Log', summary: 'Clean a telescope’s observation log in one click' },
    es: {
      name: 'Registro',
      summary: 'Limpia el registro de observaciones de un telescopio con un clic',
    },
    fr: {
      name: 'Journal',
      summary: 'Nettoyer en un clic le journal d’observations d’un télescope',
    },
  },
  needsPosition: true,
  suits: ({ table }) => findObservationLog(table.fields) !== null,
  Panel: lazy(() => import('./LogPanel')),
};
