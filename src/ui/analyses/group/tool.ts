import { ChartBarDecreasing } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'group',
  place: 'summaries',
  order: 40,
  icon: ChartBarDecreasing,
  text: {
    en: { name: 'Group', summary: 'Counts and totals for each value of a column' },
    es: { name: 'Agrupar', summary: 'Recuentos y totales por cada valor de una columna' },
    fr: { name: 'Grouper', summary: 'Effectifs et totaux pour chaque valeur d’une colonne' },
  },
  Panel: lazy(() => import('./GroupPanel')),
};
