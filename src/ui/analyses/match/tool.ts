import { Blend } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'match',
  place: 'tables',
  order: 42,
  icon: Blend,
  text: {
    en: { name: 'Crossmatch', summary: 'Find the same objects in a second table' },
    es: { name: 'Cruce', summary: 'Busca los mismos objetos en otra tabla' },
    fr: { name: 'Croisement', summary: 'Retrouver les mêmes objets dans une autre table' },
  },
  needsPosition: true,
  Panel: lazy(() => import('./MatchPanel')),
};
