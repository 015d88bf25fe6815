import { Layers } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'tomography',
  place: 'sky',
  order: 45,
  icon: Layers,
  text: {
    en: { name: 'Tomography', summary: 'One map for each shell of redshift, or of any column' },
    es: {
      name: 'Tomografía',
      summary: 'Un mapa por capa de corrimiento al rojo, o de otra columna',
    },
    fr: { name: 'Tomographie', summary: 'Une carte par tranche de redshift, ou de toute colonne' },
  },
  needsPosition: true,
  Panel: lazy(() => import('./TomographyPanel')),
  Stage: lazy(() => import('./ShellsStage')),
};
