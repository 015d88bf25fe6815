import { LayoutDashboard } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../workspace/layout/tools';

export const tool: Tool = {
  id: 'partition',
  place: 'files',
  order: 50,
  icon: LayoutDashboard,
  text: {
    en: { name: 'Partition by sky', summary: 'Cut the sky into files of about equal size' },
    es: { name: 'Partir por cielo', summary: 'Divide el cielo en archivos de tamaño parecido' },
    fr: { name: 'Découper le ciel', summary: 'Répartir le ciel en fichiers de taille voisine' },
  },
  needsPosition: true,
  Panel: lazy(() => import('./SkyPanel')),
};
