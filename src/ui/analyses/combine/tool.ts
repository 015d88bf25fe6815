import { Divide } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'combine',
  place: 'maps',
  order: 48,
  icon: Divide,
  text: {
    en: { name: 'Combine maps', summary: 'Add, subtract, divide or mask with a second map' },
    es: { name: 'Combinar mapas', summary: 'Suma, resta, divide o enmascara con otro mapa' },
    fr: {
      name: 'Combiner des cartes',
      summary: 'Additionner, soustraire, diviser ou masquer avec une autre carte',
    },
  },
  needsPosition: true,
  Panel: lazy(() => import('./CombinePanel')),
};
