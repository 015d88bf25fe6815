import { Package } from 'lucide-react';
import { lazy } from 'react';
import { defineText } from '../../kit/text';
import type { ShareSection } from '../sections';

export const section: ShareSection = {
  id: 'workspace',
  order: 45,
  icon: Package,
  text: defineText({
    en: {
      name: 'Workspace',
      summary:
        'One file with all the open tables and the work on them. Drop it on Skysift to go on.',
    },
    es: {
      name: 'Espacio de trabajo',
      summary:
        'Un archivo con todas las tablas abiertas y el trabajo hecho en ellas. Suéltalo en Skysift para continuar.',
    },
    fr: {
      name: 'Espace de travail',
      summary:
        'Un fichier avec toutes les tables ouvertes et le travail fait dessus. Déposez-le sur Skysift pour continuer.',
    },
  }),
  Panel: lazy(() => import('../../workspace/storage/WorkspacePanel')),
};
