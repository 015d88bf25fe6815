import { defineText } from '../../kit/text';

export const statsMessages = defineText({
  en: {
    name: 'Statistics',
    summary: 'Count, mean, spread and range of every column',
    titles: {
      column: 'Column',
      type: 'Type',
      count: 'Values',
      nulls: 'Missing',
      mean: 'Mean',
      stddev: 'Std. dev.',
      min: 'Minimum',
      max: 'Maximum',
      description: 'Description',
    },
    days: 'days',
  },
  es: {
    name: 'Estadísticas',
    summary: 'Recuento, media, dispersión y rango de cada columna',
    titles: {
      column: 'Columna',
      type: 'Tipo',
      count: 'Valores',
      nulls: 'Ausentes',
      mean: 'Media',
      stddev: 'Desv. típica',
      min: 'Mínimo',
      max: 'Máximo',
      description: 'Descripción',
    },
    days: 'días',
  },
  fr: {
    name: 'Statistiques',
    summary: 'Effectif, moyenne, dispersion et étendue de chaque colonne',
    titles: {
      column: 'Colonne',
      type: 'Type',
      count: 'Valeurs',
      nulls: 'Manquantes',
      mean: 'Moyenne',
      stddev: 'Écart type',
      min: 'Minimum',
      max: 'Maximum',
      description: 'Description',
    },
    days: 'jours',
  },
});
