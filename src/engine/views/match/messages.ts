import type { Language } from '../../figure/scene';

const en = {
  title: 'Pairs by separation',
  separation: 'Separation (arcsec)',
  pairs: 'Pairs',
  matched: (count: string, other: string) => `Pairs with ${other}: ${count}.`,
};

export const separationMessages: Record<Language, typeof en> = {
  en,
  es: {
    title: 'Parejas según la separación',
    separation: 'Separación (arcsec)',
    pairs: 'Parejas',
    matched: (count, other) => `Parejas con ${other}: ${count}.`,
  },
  fr: {
    title: 'Paires selon la séparation',
    separation: 'Séparation (arcsec)',
    pairs: 'Paires',
    matched: (count, other) => `Paires avec ${other} : ${count}.`,
  },
};
