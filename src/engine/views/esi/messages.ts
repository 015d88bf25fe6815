import type { Language } from '../../figure/scene';

const en = {
  title: 'Radius against stellar flux',
  ranking: 'Planets by Earth Similarity Index',
  flux: 'Stellar flux (Earth = 1)',
  radius: 'Radius (Earth = 1)',
  earth: 'Earth',
  others: 'Other planets',
  contour: 'Equal ESI',
  beyond: (count: string) => `Planets beyond the axes: ${count}.`,
  omitted: (count: string) => `Planets of lowest ESI left out, as there are too many: ${count}.`,
};

export const esiPlotMessages: Record<Language, typeof en> = {
  en,
  es: {
    title: 'Radio frente a flujo estelar',
    ranking: 'Planetas por índice de similitud con la Tierra',
    flux: 'Flujo estelar (Tierra = 1)',
    radius: 'Radio (Tierra = 1)',
    earth: 'Tierra',
    others: 'Otros planetas',
    contour: 'Igual ESI',
    beyond: (count) => `Planetas fuera de los ejes: ${count}.`,
    omitted: (count) => `Planetas de menor ESI omitidos por ser demasiados: ${count}.`,
  },
  fr: {
    title: 'Rayon selon le flux stellaire',
    ranking: 'Planètes par indice de similarité avec la Terre',
    flux: 'Flux stellaire (Terre = 1)',
    radius: 'Rayon (Terre = 1)',
    earth: 'Terre',
    others: 'Autres planètes',
    contour: 'ESI égal',
    beyond: (count) => `Planètes hors des axes : ${count}.`,
    omitted: (count) => `Planètes de plus faible ESI omises, car trop nombreuses : ${count}.`,
  },
};
