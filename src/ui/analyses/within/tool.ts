import { LandPlot } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'within',
  place: 'maps',
  order: 46,
  icon: LandPlot,
  text: {
    en: { name: 'Region', summary: 'Keep the rows inside a MOC or a credible region' },
    es: { name: 'Región', summary: 'Conserva las filas de un MOC o de una región creíble' },
    fr: { name: 'Région', summary: 'Garder les lignes d’un MOC ou d’une région crédible' },
  },
  needsPosition: true,
  Panel: lazy(() => import('./WithinPanel')),
};
