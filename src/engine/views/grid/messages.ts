import type { Language } from '../../figure/scene';

const en = {
  title: (sizeDeg: number) => `Grid of ${sizeDeg}° cells`,
  missing: '(missing)',
  frames: { icrs: 'Equatorial (ICRS).', galactic: 'Galactic.', ecliptic: 'Ecliptic (J2000).' },
  tooMany:
    'There are too many cells to draw. Use larger cells or another category, or save the table.',
};

export const cellMessages: Record<Language, typeof en> = {
  en,
  es: {
    title: (sizeDeg) => `Cuadrícula de celdas de ${sizeDeg}°`,
    missing: '(sin valor)',
    frames: { icrs: 'Ecuatorial (ICRS).', galactic: 'Galáctico.', ecliptic: 'Eclíptico (J2000).' },
    tooMany:
      'Hay demasiadas celdas para dibujarlas. Usa celdas mayores u otra categoría, o guarda la tabla.',
  },
  fr: {
    title: (sizeDeg) => `Grille à cases de ${sizeDeg}°`,
    missing: '(sans valeur)',
    frames: {
      icrs: 'Équatorial (ICRS).',
      galactic: 'Galactique.',
      ecliptic: 'Écliptique (J2000).',
    },
    tooMany:
      'Il y a trop de cases à dessiner. Agrandissez-les, changez de catégorie ou enregistrez la table.',
  },
};
