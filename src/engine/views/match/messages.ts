import type { Language } from '../../figure/scene';

const en = {
  titles: {
    both: 'Separations and offsets of the pairs',
    separations: 'Pairs by separation',
    offsets: 'Offsets of the pairs',
  },
  separation: 'Separation (arcsec)',
  pairs: 'Pairs',
  byChance: 'By chance',
  east: 'East (arcsec)',
  north: 'North (arcsec)',
  median: 'Median',
  radius: 'Radius',
  ways: { east: 'east', west: 'west', north: 'north', south: 'south' },
  matched: (count: string, other: string) => `Pairs with ${other}: ${count}.`,
  noChance: (shift: string) =>
    `Hardly any can be chance: a copy of the table, shifted by ${shift}, finds none.`,
  someChance: (count: string, share: string, shift: string) =>
    `Chance probably accounts for about ${count} (${share}): a copy of the table, shifted by ${shift}, finds that many.`,
  allChance: (count: string, shift: string) =>
    `They may all be chance: a copy of the table, shifted by ${shift}, finds ${count}.`,
  sampled: (count: string) => `The offsets are those of a sample of ${count}.`,
  medianOffset: (east: string, north: string) => `Median offset: ${east}, ${north}.`,
};

export const matchMessages: Record<Language, typeof en> = {
  en,
  es: {
    titles: {
      both: 'Separaciones y desplazamientos de las parejas',
      separations: 'Parejas según la separación',
      offsets: 'Desplazamientos de las parejas',
    },
    separation: 'Separación (arcsec)',
    pairs: 'Parejas',
    byChance: 'Por azar',
    east: 'Este (arcsec)',
    north: 'Norte (arcsec)',
    median: 'Mediana',
    radius: 'Radio',
    ways: { east: 'al este', west: 'al oeste', north: 'al norte', south: 'al sur' },
    matched: (count, other) => `Parejas con ${other}: ${count}.`,
    noChance: (shift) =>
      `Casi ninguna puede ser casual: una copia de la tabla, desplazada ${shift}, no halla ninguna.`,
    someChance: (count, share, shift) =>
      `El azar explica probablemente cerca de ${count} (${share}): es lo que halla una copia de la tabla, desplazada ${shift}.`,
    allChance: (count, shift) =>
      `Todas pueden ser casuales: una copia de la tabla, desplazada ${shift}, halla ${count}.`,
    sampled: (count) => `Los desplazamientos son los de una muestra de ${count}.`,
    medianOffset: (east, north) => `Desplazamiento mediano: ${east}, ${north}.`,
  },
  fr: {
    titles: {
      both: 'Séparations et écarts des paires',
      separations: 'Paires selon la séparation',
      offsets: 'Écarts des paires',
    },
    separation: 'Séparation (arcsec)',
    pairs: 'Paires',
    byChance: 'Par hasard',
    east: 'Est (arcsec)',
    north: 'Nord (arcsec)',
    median: 'Médiane',
    radius: 'Rayon',
    ways: { east: 'à l’est', west: 'à l’ouest', north: 'au nord', south: 'au sud' },
    matched: (count, other) => `Paires avec ${other} : ${count}.`,
    noChance: (shift) =>
      `Presque aucune ne peut être fortuite : une copie de la table, décalée de ${shift}, n’en trouve pas.`,
    someChance: (count, share, shift) =>
      `Le hasard en explique sans doute environ ${count} (${share}) : c’est ce que trouve une copie de la table, décalée de ${shift}.`,
    allChance: (count, shift) =>
      `Toutes peuvent être fortuites : une copie de la table, décalée de ${shift}, en trouve ${count}.`,
    sampled: (count) => `Les écarts sont ceux d’un échantillon de ${count}.`,
    medianOffset: (east, north) => `Écart médian : ${east}, ${north}.`,
  },
};
