import { Grid3x3 } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'grid',
  place: 'sky',
  order: 41,
  icon: Grid3x3,
  text: {
    en: { name: 'Grid', summary: 'Counts and exposure in cells of the sky' },
    es: { name: 'Cuadrícula', summary: 'Recuentos y exposición en celdas del cielo' },
    fr: { name: 'Grille', summary: 'Effectifs et temps de pose par case du ciel' },
  },
  needsPosition: true,
  Panel: lazy(() => import('./GridPanel')),
};
