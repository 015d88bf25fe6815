import { CalendarDays } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'weeks',
  place: 'files',
  order: 51,
  icon: CalendarDays,
  text: {
    en: { name: 'Partition by time', summary: 'A calendar of the rows, and a file for each week' },
    es: {
      name: 'Partir por tiempo',
      summary: 'Un calendario de las filas y un archivo por semana',
    },
    fr: {
      name: 'Découper le temps',
      summary: 'Un calendrier des lignes et un fichier par semaine',
    },
  },
  Panel: lazy(() => import('./WeeksPanel')),
  Stage: lazy(() => import('./CalendarStage')),
};
