import type { Language } from '../../figure/scene';

const en = {
  title: 'Most frequent words',
  rank: 'Rank',
  count: 'Count',
  words: 'Words',
  zipf: 'Zipf’s law',
  about: 'The dashed line is Zipf’s law: the word of rank n is n times rarer than the first.',
};

export const wordChartMessages: Record<Language, typeof en> = {
  en,
  es: {
    title: 'Palabras más frecuentes',
    rank: 'Puesto',
    count: 'Veces',
    words: 'Palabras',
    zipf: 'Ley de Zipf',
    about:
      'La línea discontinua es la ley de Zipf: la palabra del puesto n es n veces más rara que la primera.',
  },
  fr: {
    title: 'Mots les plus fréquents',
    rank: 'Rang',
    count: 'Nombre',
    words: 'Mots',
    zipf: 'Loi de Zipf',
    about:
      'La ligne en tirets est la loi de Zipf : le mot de rang n est n fois plus rare que le premier.',
  },
};
