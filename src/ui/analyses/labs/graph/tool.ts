import { Waypoints } from 'lucide-react';
import { lazy } from 'react';
import type { Tool } from '../../../workspace/layout/tools';
import { plainEnds } from './columns';

export const tool: Tool = {
  id: 'graph',
  place: 'labs',
  order: 91,
  icon: Waypoints,
  text: {
    en: { name: 'Graph', summary: 'Rows as edges: routes, PageRank and triangles' },
    es: { name: 'Grafo', summary: 'Filas como aristas: rutas, PageRank y triángulos' },
    fr: { name: 'Graphe', summary: 'Les lignes comme arêtes : trajets, PageRank et triangles' },
  },
  suits: ({ description: { position, fields } }) => !position && plainEnds(fields) !== undefined,
  Panel: lazy(() => import('./GraphPanel')),
  Stage: lazy(() => import('./GraphStage')),
};
