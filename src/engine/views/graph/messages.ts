import type { Language } from '../../figure/scene';

const en = {
  title: 'Network',
  lists: { pagerank: 'Nodes by PageRank', count: 'Busiest routes' },
  shown: (nodes: number, all: string) =>
    `The ${nodes} nodes of highest PageRank, of ${all}, and the busiest routes among them.`,
  shownFor: (nodes: number, all: string, node: string) =>
    `The ${nodes} nodes of highest PageRank, of ${all}, and the routes between them and ${node}.`,
  key: 'Area is PageRank; width is the number of edges.',
};

export const networkMessages: Record<Language, typeof en> = {
  en,
  es: {
    title: 'Red',
    lists: { pagerank: 'Nodos por PageRank', count: 'Rutas más usadas' },
    shown: (nodes, all) =>
      `Los ${nodes} nodos de mayor PageRank, de ${all}, y las rutas más usadas entre ellos.`,
    shownFor: (nodes, all, node) =>
      `Los ${nodes} nodos de mayor PageRank, de ${all}, y las rutas entre ellos y ${node}.`,
    key: 'El área es el PageRank; el grosor, el número de aristas.',
  },
  fr: {
    title: 'Réseau',
    lists: { pagerank: 'Nœuds par PageRank', count: 'Trajets les plus fréquents' },
    shown: (nodes, all) =>
      `Les ${nodes} nœuds au PageRank le plus élevé, sur ${all}, et les trajets les plus fréquents entre eux.`,
    shownFor: (nodes, all, node) =>
      `Les ${nodes} nœuds au PageRank le plus élevé, sur ${all}, et les trajets entre eux et ${node}.`,
    key: 'L’aire est le PageRank ; l’épaisseur, le nombre d’arêtes.',
  },
};
