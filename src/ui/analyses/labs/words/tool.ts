import { BookOpen } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../../workspace/layout/tools';

export const tool: Tool = {
  id: 'words',
  place: 'labs',
  order: 90,
  icon: BookOpen,
  text: {
    en: { name: 'Words', summary: 'Count the words of a text, or of a column' },
    es: { name: 'Palabras', summary: 'Cuenta las palabras de un texto o de una columna' },
    fr: { name: 'Mots', summary: 'Compter les mots d’un texte ou d’une colonne' },
  },
  suits: ({ table }) => table.layout.detected.format === 'lines',
  Panel: lazy(() => import('./WordsPanel')),
  Stage: lazy(() => import('./WordsStage')),
};
