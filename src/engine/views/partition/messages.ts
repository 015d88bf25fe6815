import type { Language } from '../../figure/scene';

const en = {
  titles: { sky: 'Partitions of the sky', week: 'Rows in each week' },
  load: 'Rows ÷ target',
  size: 'Rows in a partition',
  partitions: 'Partitions',
  target: (rows: string) => `Target: ${rows}`,
  tooMany: 'There are too many partitions to draw. Raise the target to see them.',
  unplaced: {
    sky: (count: string) => `Rows with no position, kept in a file apart: ${count}.`,
    week: (count: string) => `Rows with no readable time, kept in a file apart: ${count}.`,
  },
  lastYears: (count: number) => `Only the last ${count} years with rows are drawn.`,
};

export const cutMessages: Record<Language, typeof en> = {
  en,
  es: {
    titles: { sky: 'Particiones del cielo', week: 'Filas de cada semana' },
    load: 'Filas ÷ objetivo',
    size: 'Filas de una partición',
    partitions: 'Particiones',
    target: (rows) => `Objetivo: ${rows}`,
    tooMany: 'Hay demasiadas particiones para dibujarlas. Sube el objetivo para verlas.',
    unplaced: {
      sky: (count) => `Filas sin posición, guardadas en un archivo aparte: ${count}.`,
      week: (count) => `Filas sin tiempo legible, guardadas en un archivo aparte: ${count}.`,
    },
    lastYears: (count) => `Solo se dibujan los últimos ${count} años con filas.`,
  },
  fr: {
    titles: { sky: 'Partitions du ciel', week: 'Lignes de chaque semaine' },
    load: 'Lignes ÷ cible',
    size: 'Lignes d’une partition',
    partitions: 'Partitions',
    target: (rows) => `Cible : ${rows}`,
    tooMany: 'Il y a trop de partitions pour les dessiner. Augmentez la cible pour les voir.',
    unplaced: {
      sky: (count) => `Lignes sans position, gardées dans un fichier à part : ${count}.`,
      week: (count) => `Lignes sans temps lisible, gardées dans un fichier à part : ${count}.`,
    },
    lastYears: (count) => `Seules les ${count} dernières années non vides sont dessinées.`,
  },
};
