import { ListEnd } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'stack',
  place: 'tables',
  order: 44,
  icon: ListEnd,
  text: {
    en: { name: 'Stack', summary: 'Add the rows of other tables, even with unlike columns' },
    es: { name: 'Apilar', summary: 'Añade las filas de otras tablas, aun con otras columnas' },
    fr: { name: 'Empiler', summary: 'Ajouter les lignes d’autres tables, même dissemblables' },
  },
  Panel: lazy(() => import('./StackPanel')),
};
