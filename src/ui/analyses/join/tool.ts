import { Link2 } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'join',
  place: 'tables',
  order: 43,
  icon: Link2,
  text: {
    en: { name: 'Join', summary: 'Add the columns of a second table, by an id or a name' },
    es: { name: 'Unir', summary: 'Añade las columnas de otra tabla, por un id o un nombre' },
    fr: { name: 'Jointure', summary: 'Ajouter les colonnes d’une autre table, par identifiant' },
  },
  Panel: lazy(() => import('./JoinPanel')),
};
