import { defineText } from '../../kit/text';

export const matchMessages = defineText({
  en: {
    title: 'Crossmatch',
    intro: 'Choose a second table. Each row here is paired with its nearest neighbour there.',
    with: 'Match with',
    radius: 'Radius (arcsec)',
    keep: 'Matches to keep',
    nearest: 'Nearest',
    all: 'All',
    pairs: 'Pairs',
    matched: 'Matched here',
    otherMatched: 'Matched there',
    share: (part: string, whole: string) => `${part} of ${whole}`,
    reading: 'True matches crowd near zero. Chance ones grow with the separation.',
    none: 'Nothing matches within this radius. Try a larger one.',
  },
  es: {
    title: 'Cruce de catálogos',
    intro:
      'Elige una segunda tabla. Cada fila de esta se empareja con su vecina más próxima en la otra.',
    with: 'Cruzar con',
    radius: 'Radio (arcsec)',
    keep: 'Parejas que se conservan',
    nearest: 'La más próxima',
    all: 'Todas',
    pairs: 'Parejas',
    matched: 'Con pareja aquí',
    otherMatched: 'Con pareja allí',
    share: (part, whole) => `${part} de ${whole}`,
    reading: 'Las parejas reales se agolpan cerca de cero. Las casuales crecen con la separación.',
    none: 'No hay parejas dentro de este radio. Prueba con uno mayor.',
  },
  fr: {
    title: 'Croisement',
    intro:
      'Choisissez une seconde table. Chaque ligne d’ici est appariée à sa plus proche voisine là-bas.',
    with: 'Croiser avec',
    radius: 'Rayon (arcsec)',
    keep: 'Paires à garder',
    nearest: 'La plus proche',
    all: 'Toutes',
    pairs: 'Paires',
    matched: 'Appariées ici',
    otherMatched: 'Appariées là-bas',
    share: (part, whole) => `${part} sur ${whole}`,
    reading:
      'Les vraies paires se massent près de zéro. Les paires fortuites croissent avec la séparation.',
    none: 'Aucune paire dans ce rayon. Essayez plus grand.',
  },
});
