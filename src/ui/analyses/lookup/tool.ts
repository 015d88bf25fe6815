import { Pipette } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'lookup',
  place: 'maps',
  order: 47,
  icon: Pipette,
  text: {
    en: { name: 'Map lookup', summary: 'Add a map’s value at each row, such as extinction' },
    es: { name: 'Valor de un mapa', summary: 'Añade a cada fila su valor, como la extinción' },
    fr: { name: 'Valeur d’une carte', summary: 'L’ajouter à chaque ligne, comme l’extinction' },
  },
  needsPosition: true,
  Panel: lazy(() => import('./LookupPanel')),
};
