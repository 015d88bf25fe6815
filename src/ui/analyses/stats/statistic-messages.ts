import { defineText } from '../../kit/text';

/** For every place that offers a statistic: the sky, groups and the table of statistics. */
export const statisticMessages = defineText({
  en: {
    names: {
      median: 'Median',
      quantile: 'Quantile',
      stddev: 'Standard deviation',
      sem: 'Standard error',
      mad: 'Median absolute deviation',
      wmean: 'Weighted mean',
    },
    fraction: 'Quantile, 0 to 1',
    weight: 'Weight',
  },
  es: {
    names: {
      median: 'Mediana',
      quantile: 'Cuantil',
      stddev: 'Desviación típica',
      sem: 'Error estándar',
      mad: 'Desviación absoluta mediana',
      wmean: 'Media ponderada',
    },
    fraction: 'Cuantil, de 0 a 1',
    weight: 'Peso',
  },
  fr: {
    names: {
      median: 'Médiane',
      quantile: 'Quantile',
      stddev: 'Écart type',
      sem: 'Erreur type',
      mad: 'Écart absolu médian',
      wmean: 'Moyenne pondérée',
    },
    fraction: 'Quantile, de 0 à 1',
    weight: 'Poids',
  },
});
